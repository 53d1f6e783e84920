(** Lemma 6: a packed triangle has at most one labeled edge. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima ledger.Packed ledger.Swaps.
Set Implicit Arguments.
Unset Strict Implicit.

Section OneLabel.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Hypotheses (simpleG : simple G) (maxS : maximal G S).
Hypotheses (rule3 : ~ applies G S 3) (rule6 : ~ applies G S 6) (rule8 : ~ applies G S 8).
Implicit Types (a b c q u v w y : T) (e t : {set T}).

(** A free vertex joined to all of a packed triangle makes a K4 for Rule 3. *)
Lemma apex_makes_lone_k4 q t : q \in free G S -> t \in S -> {in t, forall a, adjacent G q a} ->
  lone_k4 G (q |: t).
Proof.
move=> qF tS apex; have tG := packed_triangle maxS tS.
have qt : q \notin t by apply/negP => /apex; rewrite adjacent_irr.
have stays a y : a \in q |: t -> packed S a y -> a \in t /\ y \in t.
  case/setU1P => [->|a_t ay]; first by rewrite (free_not_packed _ qF).
  have [b [c]] := triangle_at tG a_t; rewrite set3_rotate => def_t; split=> //.
  have [/(packed_adjacent maxS) bc _ _] := packed_sides maxS (etrans (congr1 _ (esym def_t)) tS).
  rewrite def_t in tS apex *; apply: (tip_edges simpleG maxS rule8 tS _ ay).
  by apply: (free_spans_labeled simpleG maxS qF); rewrite spans2 // bc !apex ?set31 ?set32.
split; first by rewrite cardsU1 qt (card_triangle tG).
  apply/subsetP => _ /sidesP[a [b [ab aK bK ->]]].
  case/setU1P: aK ab => [->|a_t]; case/setU1P: bK => [->|bt]; rewrite ?eqxx // => ab.
  - exact: apex.
  - by rewrite set2C; apply: apex.
  - exact: triangle_adjacent tG a_t bt ab.
move=> t' t'G /meetP[_ /sidesP[a [b [ab at' bt' ->]]]]; rewrite pair_in_sides => /and3P[_ aK bK].
have [y def_t'] := triangle_on t'G at' bt' ab.
move: t'G; rewrite def_t' triangle3 // !subUset !sub1set aK bK /= => /and3P[aGb ay b_y].
apply/negPn/negP => yK; have out x : x \in q |: t -> packed S x y = false.
  by move=> xK; apply: contraNF yK => /(stays _ _ xK)[_ /setU1r->].
have := some_side_packed simpleG maxS aGb ay b_y; rewrite !out // !orbF => /(stays _ _ aK)[a_t bt].
have [c def_t] := triangle_on tG a_t bt ab; rewrite def_t in tS.
suff same : y = q by rewrite same setU11 in yK.
by apply: (same_by_rule_6 simpleG maxS rule6 tS);
  rewrite ?(free_unpacked qF) ?apex ?def_t ?set31 ?set33 // /unpacked adjacentC packedC out ?andbT.
Qed.

Lemma no_two_labels v u w : [set v; u; w] \in S ->
  [set v; u] \in labeled G S -> [set v; w] \in labeled G S -> False.
Proof.
move=> tS /(labeled_ends simpleG)[p _ [pv pu]] /(labeled_ends simpleG)[q qF [qv qw]].
have same := same_by_rule_6 simpleG maxS rule6 tS pv pu qv qw; rewrite {}same in pu.
apply: rule3; exists (q |: [set v; u; w]); apply: apex_makes_lone_k4 => // a /set3P[]->.
- by case/andP: qv.
- by case/andP: pu.
- by case/andP: qw.
Qed.

Theorem one_label t : t \in S -> #|sides t :&: labeled G S| <= 1.
Proof.
move=> tS; have tG := packed_triangle maxS tS; have [a [b [c def_t]]] := triangle_corners tG.
rewrite def_t in tS tG *; rewrite (triangle_sides tG).
have at_a := no_two_labels tS.
have := @no_two_labels b a c; rewrite set3C12 (set2C b a) => /(_ tS) at_b.
have := @no_two_labels c a b; rewrite set3_rotate !(set2C c) => /(_ tS) at_c.
by apply/card_le1_eqP => e e' /setIP[/set3P[]-> eL] /setIP[/set3P[]-> e'L] //; exfalso; auto.
Qed.

(** So any packed triangles have at most as many labeled edges. *)
Lemma few_labels (A : {set {set T}}) : A \subset S -> #|edges_of A :&: labeled G S| <= #|A|.
Proof.
move=> /subsetP AS; rewrite -[#|A|]sum1_card /edges_of.
elim/big_rec2: _ => [|t n H /AS/one_label one IH]; first by rewrite set0I cards0.
by rewrite setIUl (leq_trans (leq_card_setU _ _)) // leq_add.
Qed.
End OneLabel.
