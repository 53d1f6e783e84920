// The nine rules behind trikernel's protocol, fast enough for the large cases.
//   g++ -std=c++17 -O2 -o candidate candidate.cpp && trikernel conform --thorough -- ./candidate
// No rule makes a triangle, so they are listed once, and the rules work on that list.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <iostream>
#include <map>
#include <numeric>
#include <string>
#include <utility>
#include <vector>
using namespace std;
using List = vector<int>;
const int NONE = -1;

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
  // Packs at most `count` triangles of `room`, so that S is better than `before`.
  bool search(const List& room, size_t from, size_t count, pair<int, int> before) {
    for (size_t i = from; count && i < room.size(); i++) {
      if (!pack(room[i])) continue;
      if (pair(S, covered) > before || search(room, i + 1, count - 1, before)) return true;
      unpack(room[i]);
    }
    return false;
  }
  // More triangles in the place of `old`, or as many on more vertices.
  bool trade(const List& old, List room) {
    if (!all_of(old.begin(), old.end(), [&](int t) { return is_packed(t); })) return false;
    pair before(S, covered);
    for (int t : old) unpack(t), room.push_back(t);
    if (search(room, 0, old.size() + 1, before)) return true;
    for (int t : old) pack(t);
    return false;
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
    if (traded) return true;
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
    int head = 0;
    for (int e : held)
      if (e != NONE) remove(e), head++;
    k -= head;
    return head > 0;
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
};

// Enough for the lines that `conform` sends. Use a JSON library for anything else.
int main() {
  ios::sync_with_stdio(false);
  for (string line; getline(cin, line);) {
    auto after = [&](const string& key) { return line.find('"' + key + "\":") + key.size() + 3; };
    Instance it;
    it.packing = line.find("\"packing\"") != string::npos;
    it.k = atol(&line[after("k")]);
    it.n = atoi(&line[after("vertices")]);
    for (size_t at = line.find('[', after("edges")); (at = line.find('[', at + 1)) != string::npos;) {
      Edge& e = it.E.emplace_back();
      e.end[0] = atoi(&line[at + 1]), e.end[1] = atoi(&line[line.find(',', at) + 1]);
    }
    string id = line.substr(after("id"), line.find(',') - after("id"));
    cout << R"({"id":)" << id << ", " << it.reply() << '}' << endl;  // endl flushes
  }
}
