-- Works in a pack as an editor would, by the keys of the manual's set-up, and writes down what it sees.
local seen = {}

local function await(condition)
  assert(vim.wait(60000, condition, 20), debug.traceback("Waited in vain"))
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mtx", false)
end

local function find(pattern)
  assert(vim.fn.search(pattern, "c") > 0, pattern)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function await_server()
  await(function()
    local clients = vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 }) or vim.lsp.buf_get_clients(0)
    local _, client = next(clients)
    return client ~= nil and client.initialized
  end)
end

local function trial()
  vim.cmd("edit house/pack.rules")
  await_server()
  await(function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col)

  vim.ui.select = function(choices, _, choose) choose(choices[1], 1) end
  find("clear_radus")
  press("gra")
  await(function() return #vim.diagnostic.get(0) == 0 end)

  find("clear_radius")
  press("K")
  await(function() return #vim.api.nvim_list_wins() > 1 end)
  local popup = vim.api.nvim_list_wins()[2]
  seen.hover = text_of(vim.api.nvim_win_get_buf(popup))
  vim.api.nvim_win_close(popup, true)

  vim.ui.input = function(_, confirm) confirm("least_radius") end
  find("least")
  press("grn")
  await(function() return text_of(0):find("least_radius") ~= nil end)
  press("grf")
  await(function() return text_of(0):find("least_radius = ") ~= nil end)
  vim.cmd("wall")

  vim.cmd("edit j551-2/6-compliance.rules")
  find("clause 6.2.1.1")
  seen.followed = {}
  for name in ("each_sample_stays_under run_stays_under scan_stays_under dry_limit limit quasi_peak_limit"):gmatch("%S+") do
    await_server()
    find("\\<" .. name .. "\\>")
    local line = vim.fn.getline(".")
    press("gd")
    await(function() return vim.fn.getline(".") ~= line end)
    table.insert(seen.followed, vim.fn.expand("%:t") .. ": " .. vim.fn.getline("."))
  end
end

local _, failure = pcall(trial)
seen.failure = failure
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
