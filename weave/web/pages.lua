-- A pandoc filter: cuts the book into a page for each chapter, with the contents beside it.
-- It writes them, and the index for searching, to the folder given as metadata, and leaves
-- the entrance as the document.
local function text_of(html) return (html:gsub('<[^>]*>', ''):gsub('%s+', ' ')) end
local function html_of(blocks) return pandoc.write(pandoc.Pandoc(blocks), 'html', {wrap_text = 'wrap-none'}) end
local function label_of(header) return html_of {pandoc.Plain(header.content)} end
local function link(id, html, more) return ('<a href="#%s"%s>%s</a>'):format(id, more or '', html) end
local function write(path, text)
  local file = assert(io.open(path, 'w'))
  assert(file:write(text))
  assert(file:close())
end

local function cut(blocks)
  local pages = {}
  for _, block in ipairs(blocks) do
    if block.t == 'Header' and block.level == 1 then
      local id = block.identifier
      table.insert(pages, {id = id, file = id:gsub('^ch:', ''):gsub(':', '-') .. '.html', label = label_of(block),
                           is_part = id:find('^part:'), sections = {}, blocks = {}})
    elseif block.t == 'Header' and block.level == 2 then
      table.insert(pages[#pages].sections, {id = block.identifier, label = label_of(block)})
    end
    table.insert(pages[#pages].blocks, block)
  end
  return pages
end

local function entry(page, here)
  local own, sections = link(page.id, page.label, page == here and ' aria-current="page"'), {}
  for i, section in ipairs(page.sections) do sections[i] = '<li>' .. link(section.id, section.label) .. '</li>' end
  if #sections > 0 then
    own = ('<details%s><summary>%s</summary><ul>%s</ul></details>'):format(
      page == here and ' open' or '', own, table.concat(sections))
  end
  return ('<li%s>%s</li>'):format(page.is_part and ' class="part"' or '', own)
end

-- The reference volume is folded away, unless the reader is in it.
local function contents(pages, here)
  local book, reference, open = {}, {}, false
  for _, page in ipairs(pages) do
    local folded = #reference > 0 or page.id == 'part:reference'
    table.insert(folded and reference or book, entry(page, here))
    open = open or folded and page == here
  end
  if #reference > 0 then
    table.insert(book, ('<li class="volume"><details%s><summary>The reference volume</summary><ul>%s</ul></details></li>'):format(
      open and ' open' or '', table.concat(reference, '\n')))
  end
  return '<ul class="contents">' .. table.concat(book, '\n') .. '</ul>'
end

local function chapters_of_part(pages, first)
  local chapters = {}
  for i = first + 1, #pages do
    if pages[i].is_part then break end
    table.insert(chapters, pages[i])
  end
  return contents(chapters)
end

local function turns(before, after)
  return (before and link(before.id, '← ' .. before.label, ' rel="prev"') or '<span></span>') ..
         (after and link(after.id, after.label .. ' →', ' rel="next"') or '')
end

-- The data come before the scripts that draw them.
local function scripts(html)
  local files, seen = {}, {}
  for script, data in html:gmatch('data%-script="(.-)" data%-waves="(.-)"') do
    table.insert(files, 1, 'data/' .. data)
    if not seen[script] then table.insert(files, script) end
    seen[script] = true
  end
  if #files > 0 then table.insert(files, 1, 'waves') end
  for i, file in ipairs(files) do files[i] = ('<script defer src="%s.js"></script>'):format(file) end
  return table.concat(files, '\n')
end

-- A link to a label becomes a link to the page that has it. `root` leads to the chapters' folder.
local function fill(template, fields, home, root)
  local html = template:gsub('{(%l+)}', fields)
  return (html:gsub('href="#([^"]*)"', function(id)
    if id == 'text' then return end
    return ('href="%s%s#%s"'):format(root, home[id] or error('nothing is labelled ' .. id), id)
  end))
end

local function quoted(text) return '"' .. text:gsub('[\\"]', '\\%0') .. '"' end

-- One entry for each section: its anchor, its title, its chapter, and its words.
local function search_index(pages, home)
  local entries, anchors = {}, {}
  for _, page in ipairs(pages) do
    local marked = page.html:gsub('<h[12] ', '\0%0'):gsub('<small>.-</small>', ''):gsub('<ul class="contents">.*', '')
    for id, title, body in marked:gmatch('\0<h[12] [^>]-id="(.-)".->(.-)</h[12]>([^\0]*)') do
      table.insert(entries, ('[%s]'):format(table.concat(
        {quoted(id), quoted(text_of(title)), quoted(text_of(page.label)), quoted(text_of(body))}, ',')))
    end
  end
  for id, file in pairs(home) do table.insert(anchors, quoted(id) .. ':' .. quoted(file)) end
  table.sort(anchors)
  return ('var bookIndex = {sections: [\n%s],\npages: {\n%s}};\n'):format(
    table.concat(entries, ',\n'), table.concat(anchors, ',\n'))
end

local function read(name)
  return assert(io.open(pandoc.path.directory(PANDOC_SCRIPT_FILE) .. '/' .. name)):read('a')
end

-- This page is in the web edition only, at the end of Part II.
local function add_own_stairs(pages)
  for i, page in ipairs(pages) do
    if page.id == 'part:engine' then
      return table.insert(pages, i, {id = 'ch:own-stairs', file = 'own-stairs.html', label = 'Your own stairs', sections = {},
                                     blocks = {pandoc.RawBlock('html', read('own-stairs.html'))}})
    end
  end
end

function Pandoc(doc)
  local folder, template = pandoc.utils.stringify(doc.meta.folder), read('page.html')
  local pages, home = cut(doc.blocks), {}
  add_own_stairs(pages)
  for i, page in ipairs(pages) do
    page.html = html_of(page.blocks) .. (page.is_part and chapters_of_part(pages, i) or '')
    for id in page.html:gmatch(' id="([^"]*)"') do home[id] = page.file end
  end
  for i, page in ipairs(pages) do
    write(folder .. '/' .. page.file, fill(template, {
      title = text_of(page.label) .. ' – Raindrop', root = '', entrance = '../raindrop.html', text = page.html,
      contents = contents(pages, page), turns = turns(pages[i - 1], pages[i + 1]), scripts = scripts(page.html)},
      home, ''))
  end
  write(folder .. '/index.js', search_index(pages, home))
  return pandoc.Pandoc {pandoc.RawBlock('html', fill(template, {
    title = 'Raindrop', root = 'html/', entrance = 'raindrop.html', scripts = '',
    text = read('entrance.html') .. contents(pages), contents = contents(pages), turns = turns(nil, pages[1])},
    home, 'html/'))}
end
