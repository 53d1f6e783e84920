(** States and moves, free of the names that Rule 4 makes. A [state] is a set of triangles, each
    listed in all six orders. A [move] deletes a set of edges, and [cut] is what it leaves.
    A copy of v in the split graph is known by its spokes (v, u), so that graph is never built. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics.
Set Implicit Arguments.
Unset Strict Implicit.

Section Moves.
Variable T : finType.
Implicit Types (a b c u v w : T) (B K e : {set T}) (H X Y : {set {set T}}) (D : {set T * T * T}).

Definition state D :=
  forall a b c, (a, b, c) \in D -> [/\ a != b, (b, a, c) \in D & (a, c, b) \in D].
Definition spares X a b c := [&& [set a; b] \notin X, [set a; c] \notin X & [set b; c] \notin X].
Definition cut D X := [set t in D | spares X t.1.1 t.1.2 t.2].

(** H is the head of a matched crown. [owns e v u]: the spoke from v to u leaves the copy of v
    that is matched to e. *)
Record head D H (owns : {set T} -> T -> T -> bool) : Prop := Head {
  spreads : forall e v u w, e \in H -> owns e v u -> (v, u, w) \in D -> owns e v w;
  based : forall e v u w, e \in H -> owns e v u -> (v, u, w) \in D -> [set u; w] \in H;
  one_owner : forall e e' v u, e \in H -> e' \in H -> owns e v u -> owns e' v u -> e = e';
  one_way : forall e e' v u, e \in H -> e' \in H -> owns e v u -> owns e' u v -> False;
  matched : forall e, e \in H -> exists v u w, [/\ (v, u, w) \in D, e = [set u; w] & owns e v u] }.

(** K is a K4, and the edges inside B lie in no other triangles: a cap, or if B = K a lone K4. *)
Record quad p D K B : Prop := Quad {
  four : #|K| = 4;
  inner : B \subset K;
  large : (if p is Packing then 3 else 4) <= #|B|;
  complete : forall a b c, a \in K -> b \in K -> c \in K ->
    a != b -> a != c -> b != c -> (a, b, c) \in D;
  sealed : forall a b c, (a, b, c) \in D -> a \in B -> b \in B -> c \in K }.

(** The head may be empty, so doing nothing is a move. *)
Inductive move p D : {set {set T}} -> Prop :=
  | CrownMove H owns : head D H owns -> move p D H
  | QuadMove K B : quad p D K B -> move p D (sides B).

Lemma in_cut D X a b c : ((a, b, c) \in cut D X) = ((a, b, c) \in D) && spares X a b c.
Proof. by rewrite inE. Qed.

Lemma cutP D X a b c : reflect ((a, b, c) \in D /\ spares X a b c) ((a, b, c) \in cut D X).
Proof. by rewrite in_cut; apply: andP. Qed.

Lemma spares12 X a b c : spares X a b c = spares X b a c.
Proof. by rewrite /spares (set2C b a); congr andb; apply: andbC. Qed.

Lemma spares23 X a b c : spares X a b c = spares X a c b.
Proof. by rewrite /spares (set2C c b) andbCA. Qed.

Lemma eq_cut D X Y : (forall a b c, (a, b, c) \in D -> spares X a b c = spares Y a b c) ->
  cut D X = cut D Y.
Proof. by move=> same; apply/setP => -[[a b] c]; rewrite !in_cut; apply/andb_id2l/same. Qed.

Lemma spares0 a b c : spares set0 a b c.
Proof. by rewrite /spares !inE. Qed.

Lemma cut0 D : cut D set0 = D.
Proof. by apply/setP => -[[a b] c]; rewrite in_cut spares0 andbT. Qed.

Lemma cutC D X Y : cut (cut D X) Y = cut (cut D Y) X.
Proof. by apply/setP => -[[a b] c]; rewrite !in_cut andbAC. Qed.

Lemma move0 p D : move p D set0.
Proof. by apply: (@CrownMove _ _ _ (fun _ _ _ => false)); split=> // e; rewrite inE. Qed.

Section State.
Variable D : {set T * T * T}.
Hypothesis stateD : state D.

Lemma swap12 a b c : (a, b, c) \in D -> (b, a, c) \in D. Proof. by case/stateD. Qed.
Lemma swap23 a b c : (a, b, c) \in D -> (a, c, b) \in D. Proof. by case/stateD. Qed.
Lemma rotate a b c : (a, b, c) \in D -> (b, c, a) \in D. Proof. by move/swap12/swap23. Qed.

Lemma corners_differ a b c : (a, b, c) \in D -> [/\ a != b, a != c & b != c].
Proof. by move=> /[dup]/stateD[-> _ /stateD[-> _ _]] /rotate/stateD[]. Qed.

Lemma state_cut X : state (cut D X).
Proof.
move=> a b c /cutP[/stateD[ab bac acb] kept].
by rewrite !in_cut bac acb (spares12 X b) (spares23 X a c) kept.
Qed.

(** By symmetry it is enough to look at the first edge of each triangle. *)
Lemma all_spared X a b c : (forall u v w, (u, v, w) \in D -> [set u; v] \notin X) ->
  (a, b, c) \in D -> spares X a b c.
Proof.
move=> no abc.
by rewrite /spares (no _ _ _ abc) (no _ _ _ (swap23 abc)) (no _ _ _ (rotate abc)).
Qed.

Lemma apex H owns u w : head D H owns -> [set u; w] \in H ->
  exists2 v, (v, u, w) \in D & owns [set u; w] v u.
Proof.
move=> headH eH; have [v [a [b [vab /eqP + own]]]] := matched headH eH.
rewrite eq_set2 => /orP[]/andP[/eqP ua /eqP wb]; exists v; subst => //; first exact: swap23.
exact: (spreads headH eH own vab).
Qed.

Variables (p : problem) (K B : {set T}).
Hypothesis quadK : quad p D K B.

Lemma three_sealed : 2 < #|B|.
Proof. by apply: leq_trans (large quadK); case: p. Qed.

Lemma one_unsealed a b : a \in K -> b \in K -> a != b -> (a \in B) || (b \in B).
Proof.
move=> aK bK; apply: contraR => /norP[aB bB]; apply/eqP.
have /card_le1_eqP : #|K :\: B| <= 1.
  by rewrite cardsDS ?(inner quadK) // (four quadK) leq_subLR addn1 ltnS three_sealed.
by apply; apply/setDP.
Qed.

(** The move destroys just the four triangles inside K. *)
Lemma quad_spares a b c : (a, b, c) \in D ->
  spares (sides B) a b c = ~~ [&& a \in K, b \in K & c \in K].
Proof.
move=> abc; have [ab ac bc] := corners_differ abc; have BK := subsetP (inner quadK).
rewrite /spares !pair_in_sides ab ac bc /= -!negb_or; congr negb; apply/idP/and3P => [|[aK bK cK]].
  case/or3P => /andP[one two]; split; try exact: BK.
  - exact: (sealed quadK abc).
  - exact: (sealed quadK (swap23 abc)).
  - exact: (sealed quadK (rotate abc)).
move: (one_unsealed aK bK ab) (one_unsealed aK cK ac) (one_unsealed bK cK bc).
by case: (a \in B) (b \in B) (c \in B) => [] [] [].
Qed.
End State.
End Moves.
