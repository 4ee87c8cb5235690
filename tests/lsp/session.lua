-- A user's session in Neovim, after the set-up that the manual gives.

local function await(what, done)
  assert(vim.wait(60000, done, 20), "waited in vain for " .. what)
end

local function line(number)
  return vim.api.nvim_buf_get_lines(0, number - 1, number, true)[1]
end

local function go_to(number, text)
  vim.api.nvim_win_set_cursor(0, { number, line(number):find(text, 1, true) - 1 })
end

local function lens()
  vim.lsp.codelens.refresh()
  vim.wait(50)
  local first = vim.lsp.codelens.get(0)[1]
  return first and first.command.title or ""
end

local function session()
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.cmd("edit shop.dms")

  await("the error", function() return #vim.diagnostic.get(0) == 1 end)
  local found = vim.diagnostic.get(0)[1]
  assert(line(found.lnum + 1):sub(found.col + 1, found.end_col) == "Ordr", vim.inspect(found))

  go_to(3, "Ordr")
  vim.lsp.buf.code_action()
  await("the fix", function() return line(3):find("o: Order") and #vim.diagnostic.get(0) == 0 end)

  vim.api.nvim_buf_set_lines(0, 3, 3, true, { "invariant unpaid: forall o: Order. o." })
  local answers = vim.lsp.buf_request_sync(0, "textDocument/completion", {
    textDocument = vim.lsp.util.make_text_document_params(),
    position = { line = 3, character = #line(4) },
  }, 60000)
  local _, answer = next(answers)
  vim.lsp.util.apply_text_edits({ answer.result.items[1].textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
  vim.api.nvim_buf_set_lines(0, 3, 4, true, { line(4) .. " = open" })

  go_to(4, "stage")
  vim.lsp.buf.rename("phase")
  await("the new name", function() return line(4):find("o.phase", 1, true) end)
  vim.cmd("wall")

  await("the lens", function() return lens() == "Prove" end)
  vim.lsp.codelens.run()
  await("the verdict", function() return lens():find("fails at bound 1", 1, true) end)
end

local ok, fault = xpcall(session, debug.traceback)
if not ok then
  io.stderr:write(fault .. "\n")
end
vim.cmd(ok and "qall" or "cquit")
