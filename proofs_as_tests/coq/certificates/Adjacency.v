(** The graph that the checker edits: a set of vertices, and a set of neighbors for each. *)
From Coq Require Import BinPos BinNat.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Certificate PositiveSets.
Set Implicit Arguments.
Unset Strict Implicit.

Record adjacency := Adjacency { present : pset; rows : table pset }.
Implicit Types (g : adjacency) (p q : positive) (e : edge) (es : seq edge).

Definition exists_in g p := member p (present g).
Definition vertices g := listed (present g).
Definition row g p := if look (rows g) p is Some A then A else nothing.
Definition around g p := listed (row g p).
Definition joined g p q := member q (row g p).
Definition spanners g p q := meet (row g p) (row g q).
Definition is_triangle g (t : triple) :=
  let: (a, b, c) := t in [&& joined g a b, joined g a c & joined g b c].
Definition corners (t : triple) := let: (a, b, c) := t in [:: a; b; c].
Definition three_sides (t : triple) : seq edge := let: (a, b, c) := t in [:: (a, b); (a, c); (b, c)].
Definition all_edges g f :=
  all (fun p => all (fun q => Pos.ltb q p || f p q) (around g p)) (vertices g).

Definition edit f g e := let: (p, q) := e in
  Adjacency (present g) (store (store (rows g) p (f q (row g p))) q (f p (row g q))).
Definition link g es := foldl (edit put) g es.
Definition cut g es := foldl (edit without) g es.
Definition star p (s : seq positive) : seq edge := mapped (pair p) s.
Definition erase_one g p :=
  Adjacency (without p (present g)) (rows (cut g (star p (around g p)))).
Definition erase g s := foldl erase_one g s.
Definition insert g p := Adjacency (put p (present g)) (rows g).
Definition edgeless s := Adjacency (collect s) blank.
Definition fits g e := [&& ~~ Pos.eqb e.1 e.2, exists_in g e.1 & exists_in g e.2].

(** The graph on 1 to n, if each edge has two different ends in that range. *)
Definition load n es :=
  let g := edgeless (up_to n) in if all (fits g) es then Some (link g es) else None.

(** What is left of g without the edges of the triangles, if they are a packing. *)
Fixpoint peel g ts :=
  if ts is t :: ts then if is_triangle g t then peel (cut g (three_sides t)) ts else None
  else Some g.

Definition among es p q := ((p, q) \in es) || ((q, p) \in es).

Lemma among_cons e es p q : among (e :: es) p q = among [:: e] p q || among es p q.
Proof. by rewrite /among !inE orbACA. Qed.

Lemma among_star v s p q : among (star v s) p q = (p == v) && (q \in s) || (q == v) && (p \in s).
Proof.
suff E a b : ((a, b) \in star v s) = (a == v) && (b \in s) by rewrite /among !E.
by rewrite /star mappedE; apply/mapP/andP => [[x xs [-> ->]]|[/eqP-> bs]] //; exists b.
Qed.

Lemma in_around g p q : (q \in around g p) = joined g p q.
Proof. exact: in_listed. Qed.

Lemma member_spanners g p q x : member x (spanners g p q) = joined g p x && joined g q x.
Proof. exact: member_meet. Qed.

Lemma row_edit f g a b p : row (edit f g (a, b)) p =
  if p == b then f a (row g b) else if p == a then f b (row g a) else row g p.
Proof. by rewrite {1}/row /= !look_store; case: (p == b) => //; case: (p == a). Qed.

Lemma present_edits f g es : present (foldl (edit f) g es) = present g.
Proof. by elim: es g => //= -[a b] es IH g; rewrite IH. Qed.

Lemma exists_link g es p : exists_in (link g es) p = exists_in g p.
Proof. by rewrite /exists_in present_edits. Qed.

Lemma exists_cut g es p : exists_in (cut g es) p = exists_in g p.
Proof. by rewrite /exists_in present_edits. Qed.

Lemma joined_link g es p q : joined (link g es) p q = among es p q || joined g p q.
Proof.
elim: es g => // -[a b] es IH g; rewrite [LHS]IH among_cons orbAC [LHS]orbC; congr orb.
rewrite /joined row_edit /among !inE !xpair_eqE.
case: (eqVneq p b) => [->|_]; last case: eqVneq => [->|_]; rewrite ?member_put ?andbF ?orbF //.
by rewrite andbT; case: (eqVneq b a) => [->|]; rewrite ?orbb.
Qed.

Lemma joined_cut g es p q : joined (cut g es) p q = ~~ among es p q && joined g p q.
Proof.
elim: es g => // -[a b] es IH g; rewrite [LHS]IH among_cons [in RHS]negb_or andbAC [LHS]andbC.
congr andb; rewrite /joined row_edit /among !inE !xpair_eqE.
case: (eqVneq p b) => [->|_]; last case: eqVneq => [->|_]; rewrite ?member_without ?andbF ?orbF //.
by rewrite andbT; case: (eqVneq b a) => [->|]; rewrite ?orbb.
Qed.

Lemma joined_edgeless s p q : joined (edgeless s) p q = false.
Proof. by rewrite /joined /row look_blank member_nothing. Qed.

Lemma exists_erase g s p : exists_in (erase g s) p = (p \notin s) && exists_in g p.
Proof.
elim: s g => // v s IH g.
by rewrite [LHS]IH /exists_in member_without inE negb_or andbCA andbA.
Qed.

Lemma joined_erase g s p q : symmetric (joined g) ->
  joined (erase g s) p q = [&& p \notin s, q \notin s & joined g p q].
Proof.
elim: s g => // v s IH g sym.
have one a b : joined (erase_one g v) a b = [&& a != v, b != v & joined g a b].
  rewrite [LHS](joined_cut g) among_star !in_around.
  case: (eqVneq a v) => [->|_]; first by case: (joined g v b); rewrite ?andbF.
  by case: eqVneq => //= ->; rewrite sym andNb.
rewrite [LHS]IH => [|a b]; last by rewrite !one sym andbCA.
by rewrite one !inE; case: (p == v) (q == v); case; rewrite /= ?andbF.
Qed.
