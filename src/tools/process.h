/* Tangled from noweb/tools/main.nw: edit there. */
/* What a tool asks of the operating system before it starts work. */
#pragma once

/* Call it first in main. It affects speed and memory, and never a result. */
void prepare_process(void);
