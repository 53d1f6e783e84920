// The nine rules behind trikernel's protocol, written to be short and not to be fast.
//   g++ -std=c++17 -O2 -o plain plain.cpp && trikernel conform -- ./plain
// It also answers `conform --expect step`: each rule notes the step that it takes.
#include <algorithm>
#include <array>
#include <iostream>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <type_traits>
#include <vector>
using namespace std;
using Edge = array<int, 2>;      // in order
using Triangle = array<int, 3>;  // in order
using Triangles = vector<Triangle>;

Edge edge(int u, int v) { return {min(u, v), max(u, v)}; }
array<Edge, 3> sides(Triangle t) { return {{{t[0], t[1]}, {t[0], t[2]}, {t[1], t[2]}}}; }
set<int> corners(const Triangles& all) {
  set<int> found;
  for (auto& t : all) found.insert(t.begin(), t.end());
  return found;
}

template <class Value>
string json(const Value& value) {
  if constexpr (is_integral_v<Value>) {
    return to_string(value);
  } else {
    string items;
    for (auto& each : value) items += (items.empty() ? "" : ",") + json(each);
    return '[' + items + ']';
  }
}
template <class Value>
string field(const string& key, const Value& value) {
  return ", \"" + key + "\": " + json(value);
}

struct Instance {
  bool packing;
  long k;
  int unused_vertex;
  set<Edge> E;                // Vertices are the ends of edges, so none is ever isolated.
  Triangles T, S;             // every triangle; the packing
  map<Edge, Triangles> on;    // the triangles on each edge
  map<int, set<Edge>> spans;  // the edges that each vertex spans
  set<Edge> packed;           // E(S)
  map<int, int> taken;        // V(S), each vertex with its number of triangles
  string step;                // the latest, as JSON

  bool took(const string& kind, const string& fields) {
    step = R"({"step": ")" + kind + '"' + fields + '}';
    return true;
  }
  void index() {  // and Rule 2
    T.clear(), on.clear(), spans.clear();
    for (auto [u, v] : E)
      for (auto e = E.lower_bound({v, 0}); e != E.end() && (*e)[0] == v; ++e)
        if (int w = (*e)[1]; E.count({u, w})) T.push_back({u, v, w});
    E.clear();
    for (auto t : T)
      for (auto e : sides(t))
        E.insert(e), on[e].push_back(t), spans[t[0] + t[1] + t[2] - e[0] - e[1]].insert(e);
  }
  bool answer(int rule, bool yes) {
    return took("decide", field("rule", rule) + R"(, "answer": ")" + (yes ? "yes" : "no") + '"');
  }
  bool rule1() {
    if (packing ? k <= 0 : k < 0) return answer(1, packing);
    return unused_vertex == 0 && answer(1, !packing);
  }
  bool rule2(const set<Edge>& given) {
    for (auto e : given)
      if (!on.count(e)) return took("delete-edge", field("edge", e));
    for (int v = 0; v < unused_vertex; v++)
      if (!spans.count(v)) return took("delete-vertex", field("vertex", v));
    return false;
  }
  bool rule3() {
    for (auto& [e, two] : on) {
      set<int> four = corners(two);
      vector<Edge> six;
      for (int u : four)
        for (int v : four)
          if (two.size() == 2 && E.count({u, v}) && on[{u, v}].size() == 2) six.push_back({u, v});
      if (six.size() < 6) continue;
      for (auto each : six) E.erase(each);
      k -= packing ? 1 : 2;
      return took("delete-k4", field("vertices", four));
    }
    return false;
  }
  bool rule4() {
    for (auto& [v, link] : spans) {
      set<int> part{(*link.begin())[0]};
      for (size_t before = 0; before < part.size();) {
        before = part.size();
        for (auto [a, b] : link)
          if (part.count(a) || part.count(b)) part.insert({a, b});
      }
      if (all_of(link.begin(), link.end(), [&](Edge e) { return part.count(e[0]); })) continue;
      for (int u : part) E.erase(edge(u, v)), E.insert({u, unused_vertex});
      string parts = field("vertex", v) + field("part", part);
      return took("split", parts + field("new_vertex", unused_vertex++));
    }
    return false;
  }
  bool rule5() { return long(S.size()) > k && answer(5, packing); }
  bool pack(Triangle t) {
    for (auto e : sides(t))
      if (packed.count(e)) return false;
    for (auto e : sides(t)) packed.insert(e);
    for (int v : t) taken[v]++;
    S.push_back(t);
    return true;
  }
  void unpack(Triangle t) {
    for (auto e : sides(t)) packed.erase(e);
    for (int v : t)
      if (!--taken[v]) taken.erase(v);
    S.erase(find(S.begin(), S.end(), t));
  }
  // Packs `count` more triangles of `room`, in such a way that `good` holds.
  template <class Good>
  bool search(const Triangles& room, size_t from, size_t count, Good good) {
    if (count == 0) return good();
    for (size_t i = from; i < room.size(); i++) {
      if (!pack(room[i])) continue;
      if (search(room, i + 1, count - 1, good)) return true;
      unpack(room[i]);
    }
    return false;
  }
  // Rules 6 and 7 put one more triangle in the place of `old`, and Rule 8 two on more vertices.
  bool trade(int rule, const Triangles& old) {
    for (auto t : old) unpack(t);
    set<int> own = corners(old);
    auto is_packed = [&](Edge e) { return packed.count(e); };
    auto theirs_or_free = [&](int v) { return own.count(v) || !taken.count(v); };
    set<Triangle> fitting;
    for (auto gone : old)
      for (auto e : sides(gone))
        for (auto t : on[e])
          if (auto three = sides(t); none_of(three.begin(), three.end(), is_packed))
            if (rule != 8 || all_of(t.begin(), t.end(), theirs_or_free)) fitting.insert(t);
    const Triangles room(fitting.begin(), fitting.end());
    size_t count = rule == 7 ? 3 : 2;
    auto added = [&] { return Triangles(S.end() - count, S.end()); };
    auto good = [&] { return rule != 8 || corners(added()).size() > own.size(); };
    if (search(room, 0, count, good))
      return took("swap", field("rule", rule) + field("removed", old) + field("added", added()));
    for (auto t : old) pack(t);
    return false;
  }
  bool swap_by(int rule, bool only_one = false) {  // Rule 6, 7 or 8, in one pass
    const Triangles now = S;
    bool traded = false;
    auto offer = [&](const Triangles& old) {
      auto in_S = [&](Triangle t) { return count(S.begin(), S.end(), t); };
      if (!(traded && only_one) && all_of(old.begin(), old.end(), in_S)) traded |= trade(rule, old);
    };
    for (auto a : now) {
      if (rule == 6) offer({a});
      for (auto b : now) {
        bool meet = find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end();
        if (rule != 6 && a < b && meet) offer({a, b});
      }
    }
    return traded;
  }
  bool augment(int v, map<Edge, int>& partner, set<Edge>& seen) {
    for (auto e : spans[v])
      if (seen.insert(e).second && (!partner.count(e) || augment(partner[e], partner, seen)))
        return partner[e] = v, true;
    return false;
  }
  bool rule9() {
    set<int> crown;
    set<Edge> head;  // L at first; then the edges that the remaining vertices can be matched to
    for (auto& [v, link] : spans)
      if (!taken.count(v))
        for (auto e : link)
          if (packed.count(e)) head.insert(e);
    for (auto& [v, link] : spans) crown.insert(v);
    for (auto [u, v] : head) crown.erase(u), crown.erase(v);
    map<Edge, int> partner;
    for (size_t before = -1; head.size() < before;) {
      before = head.size();
      partner.clear();
      for (int v : set<int>(crown)) {
        set<Edge> seen;
        if (!includes(head.begin(), head.end(), spans[v].begin(), spans[v].end())) crown.erase(v);
        else augment(v, partner, seen);
      }
      head.clear();
      for (auto& [e, v] : partner) head.insert(e);
    }
    for (auto e : head) E.erase(e);  // Rule 2 then takes the crown's vertices.
    k -= head.size();
    Triangles witness;
    for (auto [e, v] : partner) witness.push_back({e[0], e[1], v});
    string parts = field("vertices", crown) + field("head", head) + field("witness", witness);
    return !head.empty() && took("crown", parts);
  }
  string reply() {
    const string yes = R"("answer": "yes")", no = R"("answer": "no")";
    do {
      do index();
      while (rule3() || rule4());
      if (packing ? k <= 0 : k < 0) return packing ? yes : no;  // Rule 1
      if (E.empty()) return packing ? no : yes;
      S.clear(), packed.clear(), taken.clear();
      do
        for (auto t : T) pack(t);
      while (swap_by(6) || swap_by(7) || swap_by(8));
      if (long(S.size()) > k) return packing ? yes : no;  // Rule 5
    } while (rule9());

    map<int, int> id;
    for (auto& [v, link] : spans) id.emplace(v, id.size());
    vector<Edge> edges;
    for (auto [u, v] : E) edges.push_back({id[u], id[v]});
    for (auto& t : S) t = {id[t[0]], id[t[1]], id[t[2]]};
    string lists = field("edges", edges) + field("packing", S);
    return R"("kernel": {"vertices": )" + json(id.size()) + field("k", k) + lists + '}';
  }
  string one_step(int rule) {
    const set<Edge> given = E;
    index();
    bool applies = rule == 1   ? rule1()
                   : rule == 2 ? rule2(given)
                   : rule == 3 ? rule3()
                   : rule == 4 ? rule4()
                   : rule == 5 ? rule5()
                   : rule == 9 ? rule9()
                               : swap_by(rule, true);
    return R"("step": )" + (applies ? step : "null");
  }
};

// Enough for the lines that `conform` sends. Use a JSON library for anything else.
int main() {
  for (string line; getline(cin, line);) {
    for (char mark : "{}[]\",:") replace(line.begin(), line.end(), mark, ' ');
    istringstream words(line);
    string key, id, problem;
    Instance it;
    words >> key >> id >> key >> problem >> key >> it.k >> key >> it.unused_vertex >> key;
    it.packing = problem == "packing";
    for (int u, v; words >> u >> v;) it.E.insert(edge(u, v));
    int rule = 0;  // unless one step is asked for
    words.clear();
    words >> key >> rule >> key;
    for (Triangle t; words >> t[0] >> t[1] >> t[2]; it.pack(t)) sort(t.begin(), t.end());
    string reply = rule ? it.one_step(rule) : it.reply();
    cout << R"({"id": ")" << id << "\", " << reply << '}' << endl;  // endl flushes
  }
}
