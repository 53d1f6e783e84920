(** Tests on the checker's graph: where each rule applies, and that none does. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Certificate PositiveSets Adjacency.
Set Implicit Arguments.
Unset Strict Implicit.

Section Graph.
Variable g : adjacency.
Implicit Types (p q v : positive) (s todo fuel : seq positive) (A rest seen : pset).

Definition unspanned p q := is_empty (spanners g p q).
Definition spanned_within A (e : edge) := all (member^~ A) (listed (spanners g e.1 e.2)).
(** v has a neighbor outside s. To list the neighbors at each split of a hub would cost its square. *)
Definition has_more v s := ~~ is_empty (minus (row g v) s).
Definition six_sides a b c d : seq edge := [:: (a, d), (b, d), (c, d) & three_sides (a, b, c)].
Definition is_cap t x :=
  all (fun p => joined g p x) (corners t)
  && all (spanned_within (collect (x :: corners t))) (three_sides t).

(** * Connectivity *)
(** Search from todo, through the vertices of rest. Gives those not found, and those found.
    Each visit burns one member of fuel. *)
Fixpoint search fuel todo rest (found : seq positive) :=
  match fuel, todo with
  | _ :: fuel, p :: todo =>
    let new := listed (meet rest (row g p)) in
    search fuel (catrev new todo) (minus rest new) (p :: found)
  | _, _ => (rest, found)
  end.

Definition cannot_split v := let s := around g v in
  if s is p :: _ then is_empty (search s [:: p] (without p (row g v)) [::]).1 else true.

(** Search from each start that no earlier search found. *)
Definition explore (starts : seq positive) :=
  let fuel := vertices g in
  let visit state p :=
    if member p state.1 then
      let: (rest, found) := search fuel [:: p] (without p state.1) [::] in
      (rest, (p, found) :: state.2)
    else state in
  foldl visit (present g, [::]) starts.

Definition roots := let: (rest, parts) := explore (vertices g) in catrev (listed rest) (mapped fst parts).

(** A labeling that is constant along edges, and gives each member of s its own name. *)
Definition apart s :=
  let name m '(p, found) := foldl (fun m q => store m q p) m found in
  let labels := foldl name blank (explore s).2 in
  let label p := if look labels p is Some q then Npos q else N0 in
  all (fun p => N.eqb (label p) (Npos p)) s && all_edges g (fun p q => N.eqb (label p) (label q)).

(** One vertex of each component. *)
Definition representatives := let A := collect roots in kept (member^~ A) (vertices g).

(** * Odd crowns *)
(** These are edges of h, and none is listed twice. *)
Fixpoint different_edges h (es : seq edge) :=
  if es is e :: es then joined h e.1 e.2 && different_edges (cut h [:: e]) es else true.

Definition graph_of (es : seq edge) := link (edgeless [::]) es.
Definition all_sides (ts : seq triple) := foldl (fun es t => catrev (three_sides t) es) [::] ts.

(** For each edge of a rim, that rim as a graph. *)
Definition rim_at (m : table (table adjacency)) p q :=
  if look (odflt blank (look m (Pos.min p q))) (Pos.max p q) is Some h then h else graph_of [::].
Definition rim_table (rims : seq (seq edge)) : table (table adjacency) :=
  let add h m (e : edge) := let p := Pos.min e.1 e.2 in
    store m p (store (odflt blank (look m p)) (Pos.max e.1 e.2) h) in
  foldl (fun m rim => foldl (add (graph_of rim)) m rim) blank rims.

(** Both edges from v to p and q lie in one rim. *)
Definition in_one_rim m v p q := let h := rim_at m v p in joined h v p && joined h v q.

(** Each triangle on the edge has an edge in heads, or two in one rim. *)
Definition is_counted heads m (e : edge) := let: (p, q) := e in
  joined heads p q || all (fun v =>
    [|| joined heads p v, joined heads q v, in_one_rim m p q v, in_one_rim m q p v | in_one_rim m v p q])
    (listed (spanners g p q)).

(** * Caps. An edge of a cap has two spanners: the third corner and x. *)
Definition no_cap := all_edges g (fun a b =>
  if listed (spanners g a b) is [:: c; x] then ~~ (is_cap (a, b, c) x || is_cap (a, b, x) c) else true).

(** * Crowns *)
Section Matching.
Variable owners : table (table positive).

Definition owner p q := obind (fun m => look m (Pos.max p q)) (look owners (Pos.min p q)).
Definition owns (t : triple) :=
  let: (v, a, b) := t in if owner a b is Some u then Pos.eqb u v else false.

(** v spans an unmatched edge, or one that is matched to a member of A. *)
Definition escapes A v := has (fun p =>
  has (fun q => if owner p q is Some u then member u A else true) (listed (spanners g v p)))
  (around g v).

Definition successors v :=
  let add p s q := if Pos.ltb p q then if owner p q is Some u then u :: s else s else s in
  foldl (fun s p => foldl (add p) s (listed (spanners g v p))) [::] (around g v).

Fixpoint reaches_an_edge fuel todo seen :=
  match fuel, todo with
  | _ :: fuel, p :: todo =>
    let new := kept (fun q => ~~ member q seen) (successors p) in
    let seen := foldl (fun A q => put q A) seen new in
    has (fun q => ~~ is_empty (meet seen (row g q))) new
    || reaches_an_edge fuel (catrev new todo) seen
  | _, _ => false
  end.

Fixpoint in_no_crown fuel (earlier : pset) s :=
  if s is v :: s then
    (escapes earlier v || reaches_an_edge fuel [:: v] (put v nothing))
    && in_no_crown fuel (put v earlier) s
  else true.
End Matching.

Definition owners_of (matching : seq triple) : table (table positive) :=
  let add m '(v, p, q) :=
    store m (Pos.min p q) (store (odflt blank (look m (Pos.min p q))) (Pos.max p q) v) in
  foldl add blank matching.
End Graph.
