// The nine rules behind trikernel's protocol, written to be short and not to be fast.
//   g++ -std=c++17 -O2 -o plain plain.cpp && trikernel conform -- ./plain
#include <algorithm>
#include <array>
#include <iostream>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>
using namespace std;
using Edge = pair<int, int>;     // in order
using Triangle = array<int, 3>;  // in order
using Triangles = vector<Triangle>;

array<Edge, 3> sides(Triangle t) { return {{{t[0], t[1]}, {t[0], t[2]}, {t[1], t[2]}}}; }
set<int> corners(const Triangles& all) {
  set<int> found;
  for (auto& t : all) found.insert(t.begin(), t.end());
  return found;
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

  void index() {  // and Rule 2
    T.clear(), on.clear(), spans.clear();
    for (auto [u, v] : E)
      for (auto e = E.lower_bound({v, 0}); e != E.end() && e->first == v; ++e)
        if (E.count({u, e->second})) T.push_back({u, v, e->second});
    E.clear();
    for (auto t : T)
      for (auto e : sides(t))
        E.insert(e), on[e].push_back(t), spans[t[0] + t[1] + t[2] - e.first - e.second].insert(e);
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
      return true;
    }
    return false;
  }
  bool rule4() {
    for (auto& [v, link] : spans) {
      set<int> part{link.begin()->first};
      for (size_t before = 0; before < part.size();) {
        before = part.size();
        for (auto [a, b] : link)
          if (part.count(a) || part.count(b)) part.insert({a, b});
      }
      if (all_of(link.begin(), link.end(), [&](Edge e) { return part.count(e.first); })) continue;
      for (int u : part) E.erase(minmax(u, v)), E.insert({u, unused_vertex});
      unused_vertex++;
      return true;
    }
    return false;
  }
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
  // Packs more triangles of `room` until `good` holds, at most `count` of them.
  template <class Good>
  bool search(const Triangles& room, size_t from, size_t count, Good good) {
    for (size_t i = from; count && i < room.size(); i++) {
      if (!pack(room[i])) continue;
      if (good() || search(room, i + 1, count - 1, good)) return true;
      unpack(room[i]);
    }
    return false;
  }
  // Rules 6-8: more triangles in the place of `old`, or as many on more vertices.
  bool trade(const Triangles& old) {
    auto before = pair(S.size(), taken.size());
    Triangles room;
    for (auto t : old) {
      unpack(t);
      for (auto e : sides(t)) room.insert(room.end(), on[e].begin(), on[e].end());
    }
    auto better = [&] { return pair(S.size(), taken.size()) > before; };
    if (search(room, 0, old.size() + 1, better)) return true;
    for (auto t : old) pack(t);
    return false;
  }
  bool rules6to8() {
    const Triangles now = S;
    for (auto a : now)
      for (auto b : now) {
        bool meet = find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end();
        if (a == b ? trade({a}) : a < b && meet && trade({a, b})) return true;
      }
    return false;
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
    for (size_t before = -1; head.size() < before;) {
      before = head.size();
      map<Edge, int> partner;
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
    return !head.empty();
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
      while (rules6to8());
      if (long(S.size()) > k) return packing ? yes : no;  // Rule 5
    } while (rule9());

    map<int, int> id;
    for (auto& [v, link] : spans) id.emplace(v, id.size());
    ostringstream out;
    out << R"("kernel": {"vertices": )" << id.size() << R"(, "k": )" << k << R"(, "edges": )";
    char lead = '[';
    for (auto [u, v] : E) out << lead << '[' << id[u] << ',' << id[v] << ']', lead = ',';
    out << R"(], "packing": )", lead = '[';
    for (auto [u, v, w] : S)
      out << lead << '[' << id[u] << ',' << id[v] << ',' << id[w] << ']', lead = ',';
    return out.str() + "]}";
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
    for (int u, v; words >> u >> v;) it.E.insert(minmax(u, v));
    cout << R"({"id": ")" << id << "\", " << it.reply() << '}' << endl;  // endl flushes
  }
}
