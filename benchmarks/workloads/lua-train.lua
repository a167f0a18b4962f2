-- Training input: word counts, a sieve, binary trees, method calls, sorting and coroutines.
local seed = 7
local function random(n)
  seed = (seed * 1103515245 + 12345) % 2147483648
  return seed // 65536 % n + 1
end

local function word_counts(n)
  local syllables, words = { "ka", "lo", "mi", "ten", "ra", "su", "vor", "e" }, {}
  for i = 1, n do
    local word = ""
    for _ = 1, random(4) do word = word .. syllables[random(#syllables)] end
    words[i] = word
  end
  local text, counts, keys = table.concat(words, " "), {}, {}
  for word in text:gmatch("%a+") do counts[word] = (counts[word] or 0) + 1 end
  for word in pairs(counts) do table.insert(keys, word) end
  table.sort(keys, function(a, b)
    if counts[a] ~= counts[b] then return counts[a] > counts[b] end
    return a < b
  end)
  local shouted = text:gsub("k%a", string.upper)
  return string.format("%s %d %d %s", keys[1], #keys, shouted:find("KA", 1, true), text:sub(1, 9))
end

local function sieve(n)
  local composite, found = {}, 0
  for i = 1, n do composite[i] = false end
  for i = 2, n do
    if not composite[i] then
      found = found + 1
      for j = i * i, n, i do composite[j] = true end
    end
  end
  return found
end

local function tree(depth)
  if depth == 0 then return {} end
  return { left = tree(depth - 1), right = tree(depth - 1) }
end
local function size(node)
  if node.left == nil then return 1 end
  return 1 + size(node.left) + size(node.right)
end

local Body = {}
Body.__index = Body
function Body.new(x, y) return setmetatable({ x = x, y = y, vx = 0.0, vy = 0.0 }, Body) end
function Body:pull(other)
  local dx, dy = other.x - self.x, other.y - self.y
  local d = math.sqrt(dx * dx + dy * dy) + 0.5
  self.vx, self.vy = self.vx + dx / d, self.vy + dy / d
end
local function orbit(steps)
  local bodies = {}
  for i = 1, 8 do bodies[i] = Body.new(random(100), random(100)) end
  for _ = 1, steps do
    for _, a in ipairs(bodies) do
      for _, b in ipairs(bodies) do if a ~= b then a:pull(b) end end
      a.x, a.y = a.x + a.vx * 0.01, a.y + a.vy * 0.01
    end
  end
  return math.floor(bodies[1].x)
end

local function checksums(n)
  local numbers = coroutine.wrap(function() for i = 1, n do coroutine.yield(i) end end)
  local sum, stack = 0, {}
  for value in numbers do
    local ok, text = pcall(function()
      if value % 50 == 0 then error("multiple") end
      return tostring(value)
    end)
    if ok then sum = (sum << 1 ~ text:byte(-1) + tonumber(text)) & 0xffffff end
    stack[#stack + 1] = sum
    while #stack > 20 do table.remove(stack) end
  end
  return sum
end

for _ = 1, tonumber(arg[1] or 2) do
  print(word_counts(12000), sieve(100000), size(tree(13)), orbit(400), checksums(6000))
end
