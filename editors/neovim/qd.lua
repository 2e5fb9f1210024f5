-- Highlights .qd files and starts `qdc lsp` for them. Put this file in ~/.config/nvim/plugin/.

local function highlight()
  vim.cmd([[
    syntax keyword Keyword discipline import classes param default require const table struct packet
    syntax keyword Keyword queue var counter fn on every ensure invariant let
    syntax keyword Statement if else while loop for break drop send wait until rest return
    syntax keyword Operator in where by first least greatest all any sum
    syntax match Operator /\<at most\>\|\<from \(payload\|sideband\)\>/
    syntax keyword StorageClass signed saturating wrapping
    syntax keyword Constant true false now long_ago depth
    syntax match Type /\.\@1<!\<\(bool\|count\|bytes\|duration\|time\|class\|probability\|real\|\u\l\w*\)\>/
    syntax match Number /\<\d\w*\(\.\d\w*\)\?\(\/s\>\)\?/
    syntax region String start=/"/ skip=/\\./ end=/"/ oneline
    syntax match Comment "//.*"
  ]])
end

local client

local function attach()
  local config = { name = "qdc", cmd = { "qdc", "lsp" } }
  if vim.lsp.start then
    vim.lsp.start(config)
  else -- Neovim 0.7
    client = client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(0, client)
  end
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.qd", command = "setfiletype qd" })
vim.api.nvim_create_autocmd("Syntax", { pattern = "qd", callback = highlight })
vim.api.nvim_create_autocmd("FileType", {
  pattern = "qd",
  callback = function()
    vim.bo.commentstring, vim.bo.shiftwidth, vim.bo.expandtab = "// %s", 4, true
    attach()
  end,
})
