-- Edits the project in Neovim as a user would, and prints what came of each step as JSON.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(120000, condition, 50), 'gave up waiting for ' .. what)
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, 'c') > 0, 'found no ' .. pattern)
end

local function errors()
  return vim.tbl_map(function(each)
    return (each.lnum + 1) .. ': ' .. each.message
  end, vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }))
end

local function lines(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\n')
end

local function hover(pattern)
  go_to(pattern)
  local function popup()
    return vim.tbl_filter(function(window)
      return vim.api.nvim_win_get_config(window).relative ~= ''
    end, vim.api.nvim_list_wins())[1]
  end
  vim.lsp.buf.hover()
  wait('a hover', popup)
  local text = lines(vim.api.nvim_win_get_buf(popup()))
  vim.api.nvim_win_close(popup(), true)
  return text
end

local function session()
  vim.cmd('edit src/api.ts.m4')
  local api = vim.api.nvim_get_current_buf()
  wait('a type error', function() return #errors() > 0 end)
  seen.errors = errors()
  seen.type = hover([[ROUTE(\zsgetUser]])
  seen.expansion = hover('SECONDS')

  vim.cmd([[%s/retries: string/retries/]])
  wait('the error to go', function() return #errors() == 0 end)

  go_to([[user\.\zsname]])
  local replies = vim.lsp.buf_request_sync(0, 'textDocument/completion', vim.lsp.util.make_position_params(), 120000)
  seen.members = vim.tbl_map(function(item) return item.label end, select(2, next(replies)).result.items)

  -- Neovim does not tell a server of changes on disk.
  vim.fn.writefile({ 'export type User = { name: 1234 }; export type Order = {};' }, 'src/records.ts')
  seen.afterWrite = hover([[user\.\zsname]])

  go_to('ROUTE')
  vim.lsp.buf.definition()
  wait('the definition', function() return vim.api.nvim_get_current_buf() ~= api end)
  seen.definition = vim.fn.expand('%:t') .. ':' .. vim.fn.line('.')

  go_to([[{\zsbase]])
  vim.lsp.buf.rename('origin')
  wait('the rename', function() return lines(api):find('const origin') ~= nil end)
  seen.module, seen.library = lines(api), lines(0)
end

local ok, failure = pcall(session)
seen.failure = not ok and failure or nil
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd('qall!')
