-- Uses the language server as a person would, and prints what comes back.
local function say(...) io.stdout:write(table.concat({ ... }, " "), "\n") end

local function ask(method, pattern, more)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
  local params = vim.tbl_extend("error", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, method, params, 60000)))
  return assert(reply.result, vim.inspect(reply))
end

local function await_diagnostics(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), "no change of diagnostics")
end

local ok, failure = pcall(function()
  vim.cmd("edit mine.qd")
  await_diagnostics(1)
  local diagnostic = vim.diagnostic.get(0)[1]
  say("diagnostic:", diagnostic.lnum + 1, diagnostic.message)
  vim.cmd("silent %s/limt/limit/")
  await_diagnostics(0)

  say("highlight:", vim.fn.synIDattr(vim.fn.synID(1, 1, true), "name"))
  say("hover:", (ask("textDocument/hover", [[< \zslimit]]).contents.value:gsub("\n+", " ")))
  say("definition:", ask("textDocument/definition", [[< \zslimit]])[1].range.start.line + 1)
  vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", [[< \zslimit]], { newName = "room" }), "utf-16")
  vim.cmd("silent write")
end)
if not ok then
  say("failed:", failure)
end
vim.cmd(ok and "quitall!" or "cquit")
