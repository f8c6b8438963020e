#include "export/coq_object.hpp"

#include "core/error.hpp"
#include "core/spelling.hpp"

namespace lambdam {
namespace {

std::string coqString(std::string_view text) {
  std::string out = "\"";
  for (const char byte : text) out.append(byte == '"' ? 2 : 1, byte);
  return out + '"';
}

/// For each binder, its spelling as a string of Coq.
using CoqSpellings = std::vector<std::string>;

CoqSpellings printedSpellings(const Object& object) {
  CoqSpellings strings;
  for (const Symbol symbol : chooseSpellings(object))
    strings.push_back(coqString(spelling(symbol)));
  return strings;
}

CoqSpellings distinctSpellings(const Object& object) {
  std::unordered_set<Symbol> taken;
  for (const Node& node : object.nodes())
    if (node.use.isFree()) taken.insert(node.use.symbol());
  CoqSpellings strings(object.size());
  for (Index node = 0; node < object.size(); ++node) {
    if (!binds(object.kind(node))) continue;
    const Symbol hint = object[node].hint;
    // No identifier has a dot.
    const std::string suffix = taken.insert(hint).second ? "" : "." + std::to_string(node);
    strings[node] = coqString(std::string(spelling(hint)) + suffix);
  }
  return strings;
}

class CoqObjectWriter {
public:
  CoqObjectWriter(std::string& out, const Object& object, CoqSpellings spellings)
      : out_(out), object_(object), spellings_(std::move(spellings)),
        lineStart_(out.rfind('\n') + 1) {}

  /// The subobject at `root`; with a `hole` in it, as a context.
  void write(Index root, Index hole = noIndex) {
    if (root == hole)
      return word(isCommand(object_.kind(root)) ? "(@Hole Command)" : "(@Hole Term)");
    for (due_ = {{{}, root, hole}}; !due_.empty();) {
      const Item item = std::move(due_.back());
      due_.pop_back();
      if (item.node == noIndex) {
        word(item.word);
        continue;
      }
      const std::vector<Item> items = itemsOf(item.node, item.hole);
      due_.insert(due_.end(), items.rbegin(), items.rend());
    }
  }

  /// From now on, the subobject at `context` is written as a context that is filled at `hole`.
  void splitAt(Index context, Index hole) { split_ = {{}, context, hole}; }

private:
  /// A word, or else a subobject.
  struct Item {
    std::string word;
    Index node = noIndex;
    Index hole = noIndex;
  };

  void word(std::string_view text) {
    constexpr std::size_t width = 100;
    if (text != ")" && out_.size() - lineStart_ + text.size() >= width) {
      out_ += "\n   ";
      lineStart_ = out_.size() - 3;
    }
    if (text != ")") out_ += ' ';
    out_ += text;
    if (out_.size() > limits::outputBytes) refuseOutput();
  }

  std::vector<Item> itemsOf(Index node, Index hole) {
    if (node == hole) return {{"Hole"}};
    if (node == split_.node) {
      const Item context = std::exchange(split_, {});
      return {{"(fill"}, context, {{}, context.hole}, {")"}};
    }
    const auto holds = [&](Index part) { return hole != noIndex && object_.contains(part, hole); };
    const auto child = [&](Index part) { return Item{{}, part, holds(part) ? hole : noIndex}; };
    // As an object, with the hole in the first child, and with the hole in another.
    const auto head = [&](const char* whole, const char* first, const char* other = "") {
      return Item{std::string("(") + (hole == noIndex ? whole : holds(node + 1) ? first : other)};
    };
    const Use use = object_[node].use;
    const Item used{use.isBound()  ? spellings_[use.binder()]
                    : use.isFree() ? coqString(spelling(use.symbol()))
                                   : ""};
    const Item bound{spellings_[node]};
    const Item close{")"};
    switch (object_.kind(node)) {
    case Kind::Var: return {{"(Var " + used.word + ")"}};
    case Kind::App:
      return {head("App", "AppL", "AppR"), child(node + 1), child(object_.argument(node)), close};
    case Kind::Lambda: return {head("Lam", "InLam"), bound, child(node + 1), close};
    case Kind::Mu: return {head("Mu", "InMu"), bound, child(node + 1), close};
    case Kind::Subst:
      return {head("Sub", "SubL", "SubR"), child(node + 1), bound, child(object_.argument(node)),
              close};
    case Kind::Named: return {head("Named", "InNamed"), used, child(node + 1), close};
    case Kind::Repl: break;
    }
    std::vector<Item> items{head("Repl", "ReplL", "ReplR"), child(node + 1), bound, used};
    for (Index box = object_.argument(node); box < object_.end(node); box = object_.end(box)) {
      const bool isLast = object_.end(box) == object_.end(node);
      const bool holeIsLater = hole != noIndex && hole >= object_.end(box);
      items.push_back({isLast        ? (holds(box) ? "(InOne" : "(One")
                       : holds(box)  ? "(PushL"
                       : holeIsLater ? "(PushR"
                                     : "(Push"});
      items.push_back(child(box));
    }
    items.insert(items.end(), object_.childCount(node), close);
    return items;
  }

  std::string& out_;
  const Object& object_;
  CoqSpellings spellings_;
  std::size_t lineStart_;
  std::vector<Item> due_;
  Item split_;
};

} // namespace

void writeCoqObject(std::string& out, const Object& object) {
  CoqObjectWriter(out, object, printedSpellings(object)).write(0);
}

void writeCoqRedex(std::string& out, const Object& left, const checker::Parts& parts) {
  CoqObjectWriter writer(out, left, distinctSpellings(left));
  writer.write(0, parts.root);
  writer.splitAt(parts.context, parts.hole);
  writer.write(parts.root);
}

} // namespace lambdam
