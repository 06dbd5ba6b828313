local function parse(s)
  if type(s) == "number" then return {tag = "num", n = s} end
  if type(s) == "string" then return {tag = "id", name = s} end
  if s[1] == "+" then return {tag = "add", l = parse(s[2]), r = parse(s[3])} end
  if s[1] == "-" then return {tag = "sub", l = parse(s[2]), r = parse(s[3])} end
  if s[1] == "if0" then return {tag = "if0", test = parse(s[2]), yes = parse(s[3]), no = parse(s[4])} end
  if s[1] == "fun" then return {tag = "fun", param = s[2], body = parse(s[3])} end
  return {tag = "app", f = parse(s[1]), arg = parse(s[2])}
end

local function lookup(x, env)
  if env.tag == "empty" then error("unbound") end
  if env.name == x then return env.value end
  return lookup(x, env.rest)
end

local function numV(n) return {tag = "numV", n = n} end

local function interp(e, env)
  local tag = e.tag
  if tag == "num" then return numV(e.n)
  elseif tag == "id" then return lookup(e.name, env)
  elseif tag == "add" then return numV(interp(e.l, env).n + interp(e.r, env).n)
  elseif tag == "sub" then return numV(interp(e.l, env).n - interp(e.r, env).n)
  elseif tag == "if0" then
    if interp(e.test, env).n == 0 then return interp(e.yes, env) end
    return interp(e.no, env)
  elseif tag == "fun" then return {tag = "closureV", param = e.param, body = e.body, env = env}
  else
    local g = interp(e.f, env)
    return interp(g.body, {tag = "extended", name = g.param, value = interp(e.arg, env), rest = g.env})
  end
end

local fib = {"fun", "self", {"fun", "n", {"if0", "n", 0, {"if0", {"-", "n", 1}, 1,
  {"+", {{"self", "self"}, {"-", "n", 1}}, {{"self", "self"}, {"-", "n", 2}}}}}}}
print(interp(parse({{fib, fib}, 26}), {tag = "empty"}).n)
