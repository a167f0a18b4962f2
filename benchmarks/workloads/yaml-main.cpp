// Writes documents with yaml-cpp, reads them back, and converts their values. Some of that throws.
// usage: yaml [SEED DEPTH BROKEN], where every BROKEN-th document gets a mistake
#include <cstdio>
#include <cstdlib>
#include <string>

#include "yaml-cpp/yaml.h"

static unsigned seed = 7;
static unsigned draw(unsigned below) { return (seed = seed * 1103515245 + 12345) / 65536 % below; }

static void emit(YAML::Emitter &out, int depth) {
  unsigned kind = depth ? draw(6) : draw(3);
  if (kind == 0) out << static_cast<int>(draw(30000));
  else if (kind == 1) out << "word " + std::to_string(draw(99)) + (draw(4) ? "" : ": \"quoted\"\n");
  else if (kind == 2) out << draw(1000) / 8.0;
  else {
    if (!draw(4)) out << YAML::Flow;
    out << (kind == 3 ? YAML::BeginSeq : YAML::BeginMap);
    for (unsigned n = 1 + draw(6); n; n--) {
      if (kind != 3) out << YAML::Key << "key" + std::to_string(n) << YAML::Value;
      emit(out, depth - 1);
    }
    out << (kind == 3 ? YAML::EndSeq : YAML::EndMap);
  }
}

static long sum(const YAML::Node &node) {
  long total = 0;
  if (node.IsScalar()) {
    try {
      return node.as<int>();
    } catch (const YAML::Exception &) {
      return node.Scalar().size();
    }
  }
  for (const auto &item : node) total += node.IsMap() ? sum(item.second) : sum(item);
  return total;
}

int main(int count, char **words) {
  int depth = 4, broken = 4;
  if (count > 3) seed = atoi(words[1]), depth = atoi(words[2]), broken = atoi(words[3]);
  long total = 0;
  for (int round = 0; round < 600; round++) {
    YAML::Emitter out;
    emit(out, depth);
    std::string text = out.c_str();
    if (round % broken == 0) text.insert(text.size() / 2, "]: [");
    try {
      YAML::Node node = YAML::Load(text);
      total += sum(YAML::Clone(node)) + YAML::Dump(node).size();
    } catch (const YAML::Exception &error) {
      total += error.mark.line;
    }
  }
  std::printf("%ld\n", total);
}
