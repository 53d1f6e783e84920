// The nine rules behind trikernel's protocol, fast enough for the large cases.
//   g++ -std=c++17 -O2 -o candidate candidate.cpp && trikernel conform --thorough -- ./candidate
// No rule makes a triangle, so they are listed once, and the rules work on that list.
// It also answers `conform --expect step`: the rule that is asked for then notes its first step.
#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>
#include <iostream>
#include <map>
#include <numeric>
#include <set>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>
using namespace std;
using List = vector<int>;
const int NONE = -1;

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

struct Edge {
  array<int, 2> end;
  List triangles;    // dead ones too
  int live = 0;      // its live triangles. With none the edge is gone, which is Rule 2.
  int owner = NONE;  // the packed triangle on it
  int ear = NONE;    // a triangle on it whose other edges lie in no other
};
struct Triangle {
  array<int, 3> corner, side;  // side[i] is opposite corner[i]
  bool alive = true;
};

struct Instance {
  bool packing;
  long k;
  int n;
  vector<Edge> E;
  vector<Triangle> T;
  List work;               // edges that have few triangles left
  List taken;              // for each vertex, its packed triangles
  int S = 0, covered = 0;  // |S| and |V(S)|
  int asked = 0;           // the rule of which one step is asked for, or 0 for a whole kernel
  string step;             // as JSON

  void note(const string& kind, const string& fields) {
    if (step.empty()) step = R"({"step": ")" + kind + '"' + fields + '}';
  }
  vector<array<int, 3>> corners(const List& triangles) {
    vector<array<int, 3>> found;
    for (int t : triangles) found.push_back(T[t].corner);
    return found;
  }

  // Edges point towards the higher degree, so that no vertex has many that leave it.
  void list_triangles() {
    vector<int> degree(n);
    for (auto& e : E) degree[e.end[0]]++, degree[e.end[1]]++;
    vector<List> out(n);
    for (int e = 0; e < int(E.size()); e++) {
      auto& [u, v] = E[e].end;
      if (pair(degree[u], u) > pair(degree[v], v)) swap(u, v);
      out[u].push_back(e);
    }
    List edge_to(n, NONE);
    for (int u = 0; u < n; u++) {
      for (int uv : out[u]) edge_to[E[uv].end[1]] = uv;
      for (int uv : out[u])
        for (int vw : out[E[uv].end[1]])
          if (int v = E[vw].end[0], w = E[vw].end[1], uw = edge_to[w]; uw != NONE)
            T.push_back({{u, v, w}, {vw, uw, uv}});
      for (int uv : out[u]) edge_to[E[uv].end[1]] = NONE;
    }
    for (int t = 0; t < int(T.size()); t++)
      for (int e : T[t].side) E[e].triangles.push_back(t), E[e].live++;
    for (int e = 0; e < int(E.size()); e++) work.push_back(e);
  }
  const List& live_on(int e) {
    List& all = E[e].triangles;
    all.erase(remove_if(all.begin(), all.end(), [&](int t) { return !T[t].alive; }), all.end());
    return all;
  }
  void remove(int gone) {
    for (int t : live_on(gone)) {
      if (is_packed(t)) unpack(t);
      T[t].alive = false;
      for (int e : T[t].side)
        if (--E[e].live <= 2) work.push_back(e);
    }
  }

  // Rule 3. Six edges with two triangles each, in four triangles, make a K4.
  void lone_k4(int first) {
    List edges{first}, triangles;
    auto add = [](List& to, int x) {
      if (find(to.begin(), to.end(), x) == to.end()) to.push_back(x);
    };
    for (size_t i = 0; i < edges.size(); i++) {
      if (E[edges[i]].live != 2 || triangles.size() > 4) return;
      for (int t : live_on(edges[i])) {
        add(triangles, t);
        for (int e : T[t].side) add(edges, e);
      }
    }
    if (triangles.size() != 4) return;
    if (asked) {
      List four;
      for (int e : edges) add(four, E[e].end[0]), add(four, E[e].end[1]);
      note("delete-k4", field("vertices", four));
    }
    for (int e : edges) remove(e);
    k -= packing ? 1 : 2;
  }
  // Rule 9 with no search: of two ears on an edge one is free, whatever S is.
  void two_ears(int t) {
    auto alone = [&](int e) { return E[e].live == 1; };
    auto& side = T[t].side;
    if (count_if(side.begin(), side.end(), alone) != 2) return;
    int head = *find_if_not(side.begin(), side.end(), alone), other = E[head].ear;
    E[head].ear = t;
    if (other != NONE && other != t && T[other].alive) remove(head), k--;
  }
  void simplify() {
    while (!work.empty()) {
      int e = work.back();
      work.pop_back();
      if (E[e].live == 2) lone_k4(e);
      if (E[e].live == 1) two_ears(live_on(e)[0]);
    }
  }

  // Rule 4 everywhere: the ends of two edges stay one vertex only if triangles join them.
  void split() {
    List parent(2 * E.size()), number(2 * E.size(), NONE);
    iota(parent.begin(), parent.end(), 0);
    auto root = [&](int x) {
      while (parent[x] != x) x = parent[x] = parent[parent[x]];
      return x;
    };
    auto end_at = [&](const Triangle& t, int i, int turn) {
      int e = t.side[(i + turn) % 3];
      return root(2 * e + (E[e].end[1] == t.corner[i]));
    };
    for (auto& t : T)
      for (int i = 0; t.alive && i < 3; i++) parent[end_at(t, i, 1)] = end_at(t, i, 2);
    n = 0;
    auto vertex = [&](int x) { return number[x] == NONE ? number[x] = n++ : number[x]; };
    for (auto& t : T)
      for (int i = 0; t.alive && i < 3; i++) t.corner[i] = vertex(end_at(t, i, 1));
    for (int e = 0; e < int(E.size()); e++)
      if (E[e].live) E[e].end = {vertex(root(2 * e)), vertex(root(2 * e + 1))};
    taken.assign(n, 0), covered = 0;
    for (int t = 0; t < int(T.size()); t++)
      if (is_packed(t))
        for (int v : T[t].corner) covered += !taken[v]++;
  }

  bool is_packed(int t) { return E[T[t].side[0]].owner == t; }
  bool pack(int t) {
    for (int e : T[t].side)
      if (E[e].owner != NONE) return false;
    for (int e : T[t].side) E[e].owner = t;
    for (int v : T[t].corner) covered += !taken[v]++;
    return ++S;
  }
  void unpack(int t) {
    for (int e : T[t].side) E[e].owner = NONE;
    for (int v : T[t].corner) covered -= !--taken[v];
    S--;
  }
  bool meet(int s, int t) {
    auto &a = T[s].corner, &b = T[t].corner;
    return find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end();
  }
  // Packs triangles of `room`, and lists them in `added`, until there are more than `old`, or as
  // many that do not meet and bring |V(S)| above `before`.
  bool search(const List& room, size_t from, size_t old, int before, List& added) {
    if (added.size() > old) return true;
    bool wider = added.size() == old && covered > before && (old == 1 || !meet(added[0], added[1]));
    if (wider && asked != 6 && asked != 7) return true;
    for (size_t i = from; i < room.size(); i++) {
      if (!pack(room[i])) continue;
      added.push_back(room[i]);
      if (search(room, i + 1, old, before, added)) return true;
      unpack(room[i]), added.pop_back();
    }
    return false;
  }
  bool trade(List old, List room) {
    if (!all_of(old.begin(), old.end(), [&](int t) { return is_packed(t); })) return false;
    int before = covered;
    List added;
    for (int t : old) unpack(t), room.push_back(t);
    if (!search(room, 0, old.size(), before, added)) {
      for (int t : old) pack(t);
      return false;
    }
    if (!asked || !step.empty()) return true;
    // Rule 8 trades a pair. If one triangle turns, another at the corner that it leaves stays.
    for (int t = 0; added.size() == 1; t++)
      if (is_packed(t) && meet(t, old[0]) && !meet(t, added[0]))
        old.push_back(t), added.push_back(t);
    string parts = field("removed", corners(old)) + field("added", corners(added));
    note("swap", field("rule", asked) + parts);
    return true;
  }
  // Rules 6-8, in one pass. A new triangle takes edges from one packed triangle, or bridges two.
  bool swaps() {
    map<pair<int, int>, List> bridges;
    vector<pair<int, int>> single;  // a triangle, and which of its sides is packed
    vector<bool> on_bridge(E.size());
    for (int t = 0; t < int(T.size()); t++) {
      if (!T[t].alive || is_packed(t)) continue;
      int owners[3], count = 0, last = 0;
      for (int i = 0; i < 3; i++)
        if (int owner = E[T[t].side[i]].owner; owner != NONE) owners[count++] = owner, last = i;
      if (count == 1) single.push_back({t, last});
      if (count != 2) continue;
      bridges[minmax(owners[0], owners[1])].push_back(t);
      for (int e : T[t].side) on_bridge[e] = true;
    }
    // Five on an edge serve as well as all, if those with a free tip are counted apart.
    map<int, List> near;
    List kept(2 * E.size());
    for (auto [t, i] : single) {
      auto& side = T[t].side;
      bool tip_in_pair = on_bridge[side[(i + 1) % 3]] && on_bridge[side[(i + 2) % 3]];
      if (kept[2 * side[i] + !taken[T[t].corner[i]]]++ < 5 || tip_in_pair)
        near[E[side[i]].owner].push_back(t);
    }
    bool traded = false;
    for (auto& [t, room] : near) traded |= trade({t}, room);
    if (traded || asked == 6) return traded;
    for (auto& [two, room] : bridges) {
      for (int t : {two.first, two.second}) room.insert(room.end(), near[t].begin(), near[t].end());
      traded |= trade({two.first, two.second}, room);
    }
    return traded;
  }

  // For each edge, a vertex of its own that spans it, or NONE. The matching is maximum.
  List match(const vector<List>& spans) {
    List partner(E.size(), NONE), held(n, NONE);
    for (bool grown = true; exchange(grown, false);) {
      List reached_by(E.size(), NONE);  // One pass looks at each edge once.
      for (int start = 0; start < n; start++) {
        if (held[start] != NONE || spans[start].empty()) continue;
        int open = NONE;
        List queue{start};
        for (size_t i = 0; i < queue.size() && open == NONE; i++)
          for (int e : spans[queue[i]]) {
            if (reached_by[e] != NONE) continue;
            reached_by[e] = queue[i];
            if (partner[e] == NONE) open = e;
            if (open != NONE) break;
            queue.push_back(partner[e]);
          }
        for (; open != NONE; grown = true) swap(open, held[partner[open] = reached_by[open]]);
      }
    }
    return partner;
  }
  // Rule 9: the largest matched crown whose head is labeled.
  bool crown() {
    vector<List> spans(n);
    vector<bool> labeled(E.size());
    for (auto& t : T)
      for (int i = 0; t.alive && i < 3; i++) {
        spans[t.corner[i]].push_back(t.side[i]);
        if (!taken[t.corner[i]]) labeled[t.side[i]] = true;
      }
    for (int e = 0; e < int(E.size()); e++)
      if (labeled[e]) spans[E[e].end[0]].clear(), spans[E[e].end[1]].clear();
    vector<List> spanners(E.size());
    for (int v = 0; v < n; v++) {
      if (!all_of(spans[v].begin(), spans[v].end(), [&](int e) { return labeled[e]; }))
        spans[v].clear();
      for (int e : spans[v]) spanners[e].push_back(v);
    }
    // A vertex that spans an edge with no partner is in no crown, and its own edge loses it.
    List partner = match(spans), held(n, NONE), lost;
    for (int e = 0; e < int(E.size()); e++)
      if (partner[e] == NONE) lost.push_back(e);
      else held[partner[e]] = e;
    for (size_t i = 0; i < lost.size(); i++)
      for (int v : spanners[lost[i]])
        if (held[v] != NONE) lost.push_back(exchange(held[v], NONE));
    if (asked) note_crown(held);
    int head = 0;
    for (int e : held)
      if (e != NONE) remove(e), head++;
    k -= head;
    return head > 0;
  }
  void note_crown(const List& held) {
    List vertices;
    vector<array<int, 2>> head;
    vector<array<int, 3>> witness;
    for (int v = 0; v < n; v++)
      if (int e = held[v]; e != NONE) {
        vertices.push_back(v), head.push_back(E[e].end);
        witness.push_back({v, E[e].end[0], E[e].end[1]});
      }
    if (!head.empty())
      note("crown", field("vertices", vertices) + field("head", head) + field("witness", witness));
  }

  string reply() {
    const string yes = R"("answer": "yes")", no = R"("answer": "no")";
    list_triangles();
    do {
      simplify();
      split();
      if (packing ? k <= 0 : k < 0) return packing ? yes : no;  // Rule 1
      if (n == 0) return packing ? no : yes;
      do
        for (int t = 0; t < int(T.size()); t++)
          if (T[t].alive) pack(t);
      while (S <= k && swaps());
      if (S > k) return packing ? yes : no;  // Rule 5
    } while (crown());

    string edges, packed;
    auto append = [](string& to, const auto& vertices) {
      to += to.empty() ? "[" : ",[";
      for (int v : vertices) to += to_string(v) + ",";
      to.back() = ']';
    };
    for (auto& e : E)
      if (e.live) append(edges, e.end);
    for (int t = 0; t < int(T.size()); t++)
      if (is_packed(t)) append(packed, T[t].corner);
    return R"("kernel": {"vertices": )" + to_string(n) + R"(, "k": )" + to_string(k) +
           R"(, "edges": [)" + edges + R"(], "packing": [)" + packed + "]}";
  }

  void answer(bool yes) {
    note("decide", field("rule", asked) + R"(, "answer": ")" + (yes ? "yes" : "no") + '"');
  }
  void one_deletion() {
    vector<bool> isolated(n, true);
    for (auto& e : E) {
      if (!e.live) return note("delete-edge", field("edge", e.end));
      isolated[e.end[0]] = isolated[e.end[1]] = false;
    }
    for (int v = 0; v < n; v++)
      if (isolated[v]) return note("delete-vertex", field("vertex", v));
  }
  // Splits everywhere, and looks for a vertex whose edges no longer have the same end.
  void one_split() {
    const vector<Edge> before = E;
    vector<map<int, List>> copies(n);
    split();
    for (size_t e = 0; e < E.size(); e++)
      for (int i : {0, 1}) copies[before[e].end[i]][E[e].end[i]].push_back(before[e].end[1 - i]);
    for (size_t v = 0; v < copies.size(); v++)
      if (copies[v].size() > 1) {
        string parts = field("vertex", v) + field("part", copies[v].begin()->second);
        return note("split", parts + field("new_vertex", copies.size()));
      }
  }
  string one_step(const List& triples) {
    list_triangles(), taken.assign(n, 0);
    set<set<int>> given;
    for (auto v = triples.begin(); v != triples.end(); v += 3) given.emplace(v, v + 3);
    for (int t = 0; t < int(T.size()); t++)
      if (given.count(set<int>(T[t].corner.begin(), T[t].corner.end()))) pack(t);
    if (asked == 1 && (packing ? k <= 0 : k < 0)) answer(packing);
    if (asked == 1 && n == 0) answer(!packing);
    if (asked == 2) one_deletion();
    for (int e = 0; asked == 3 && e < int(E.size()); e++) lone_k4(e);
    if (asked == 4) one_split();
    if (asked == 5 && S > k) answer(packing);
    if (asked >= 6 && asked <= 8) swaps();
    if (asked == 9) crown();
    return R"("step": )" + (step.empty() ? "null" : step);
  }
};

// Enough for the lines that `conform` sends. Use a JSON library for anything else.
int main() {
  ios::sync_with_stdio(false);
  for (string line; getline(cin, line);) {
    auto after = [&](const string& key) { return line.find('"' + key + "\":") + key.size() + 3; };
    auto numbers_in = [&](const string& key) {  // up to the next key
      List found;
      for (char* at = &line[after(key)]; *at && *at != '"';)
        if (isdigit(*at)) found.push_back(strtol(at, &at, 10));
        else at++;
      return found;
    };
    Instance it;
    it.packing = line.find("\"covering\"") == string::npos;
    it.k = atol(&line[after("k")]);
    it.n = atoi(&line[after("vertices")]);
    const List ends = numbers_in("edges");
    for (size_t i = 0; i < ends.size(); i += 2) it.E.emplace_back().end = {ends[i], ends[i + 1]};
    if (line.find("\"rule\":") != string::npos) it.asked = atoi(&line[after("rule")]);
    string id = line.substr(after("id"), line.find(',') - after("id"));
    string start = R"({"id":)" + id + ", ";
    if (it.asked) cout << start + it.one_step(numbers_in("packing")) << '}' << endl;
    else cout << start << it.reply() << '}' << endl;  // endl flushes
  }
}
