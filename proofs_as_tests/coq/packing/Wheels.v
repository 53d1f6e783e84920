(** Wheels. Step 4 of Theorem B. All that the proof needs of a wheel is that its free vertex spans
    a side of each of its triangles, and can free an end of each of their sides: a rim vertex. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima packing.Largest packing.Turns.
Set Implicit Arguments.
Unset Strict Implicit.

Section Wheels.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Implicit Types (f g r s u v w : T) (e t : {set T}) (W : {set {set T}}).
Hypotheses (simpleG : simple G) (irr : irreducible Packing G) (bestS : best G S).

Definition wheel f W := forall t, t \in W ->
  [/\ t \in S, exists2 e, e \in sides t & spans G f e &
      forall e, e \in sides t -> exists2 r, r \in e & frees G f W r].

Lemma wheel_packed f W : wheel f W -> W \subset S.
Proof. by move=> fW; apply/subsetP => t /fW[]. Qed.

(** Otherwise s and a rim vertex would be adjacent, and free together. *)
Lemma wheel_unspanned f g W W' s t e : f \notin cover S -> g \notin cover S -> f != g ->
  wheel f W -> W' \subset S -> [disjoint W & W'] -> frees G g W' s ->
  t \in W -> e \in sides t -> ~~ spans G s e.
Proof.
move=> fS gS fg fW W'S apart gs /fW[_ _ rim] /rim[r re fr].
have [S' [[lS' _] rS' sS' _ _]] := free_together bestS fS gS fg (wheel_packed fW) W'S apart fr gs.
by apply: contra rS' => /spans_adjacent/(_ re); apply: free_neighbor_packed.
Qed.

Lemma wheel_own f g W t e : f \notin cover S -> g \notin cover S ->
  wheel f W -> t \in W -> e \in sides t -> spans G g e -> f = g.
Proof.
move=> fS gS fW tW et; apply: contraTeq => fg.
apply: wheel_unspanned fS gS fg fW (sub0set S) _ (frees_self _ _ _) tW et.
by rewrite -setI_eq0 setI0.
Qed.

Lemma side_has_corner t e u v : triangle G t -> e \in sides t -> u \in t -> v \in t -> u != v ->
  u \in e \/ v \in e.
Proof.
move=> tG /(side_spanned tG)[c _ ->] /setU1P[->|]; last by left.
by case/setU1P => [->|]; [rewrite eqxx | right].
Qed.

(** Step 6. If f spans va, and its partner w spans vb, of a packed vab, then v is a hub. *)
Lemma wheel_of_partners f w t0 t e e' : f \notin cover S -> t0 \in S -> w \in t0 ->
  spans G f (t0 :\ w) -> t \in S -> t != t0 -> e \in sides t -> e' \in sides t -> e' != e ->
  spans G f e -> spans G w e' -> wheel f [set t0; t].
Proof.
move=> fS t0S wt0 fe0 tS tt0 et e't other fe we'.
have tG := best_triangle bestS tS; have t0G := best_triangle bestS t0S.
have opposite d : d \in sides t -> exists2 c, c \in t & d = t :\ c.
  by case/(side_spanned tG) => c /andP[cd _] ->; exists c; rewrite ?setU11 ?setU1K.
have [b bt def_e] := opposite e et; have [a a_t def_e'] := opposite e' e't.
have ba : b != a by apply: contraNneq other => ba; rewrite def_e def_e' ba.
have /card_gt0P[v /setD1P[vb ve']] : 0 < #|e' :\ b|.
  by move: (card_side e't); rewrite (cardsD1 b); case: (b \in e') #|_| => [] [].
have be' : b \in e' by rewrite def_e' !inE ba.
have vt := in_side e't ve'; rewrite def_e in fe.
have fw W : t0 \in W -> frees G f W w by move/frees_turn; apply=> //; [apply: frees_self|].
have fb W : t \in W -> frees G f W b by move/frees_turn; apply=> //; [apply: frees_self|].
have fa : frees G f [set t0; t] a.
  by apply: frees_turn (set22 _ _) (fw _ _) a_t _; rewrite -?def_e' // !inE eqxx eq_sym tt0.
have w_only t' : t' \in S -> w \in t' -> t' = t0.
  by move=> t'S wt'; apply: (freed_private bestS fS (subxx S) (fw _ t0S)).
have wv := spans_adjacent we' ve'.
have bvw : spans G b [set w; v].
  by rewrite spans2 // wv adjacentC (spans_adjacent we') // (triangle_adjacent tG) // eq_sym.
have vt0 : v \in t0.
  have [[lS1 _] bS1] := turn bestS fS tS bt fe.
  have [t' t'S1] := free_spans_packed lS1 bS1 bvw; rewrite pair_in_sides => /and3P[_ wt' vt'].
  case/setU1P: t'S1 wt' => [->|/setD1P[_ /w_only same] /same <- //].
  case/setU1P => [wf|/setD1P[_ /(w_only t tS)/eqP]]; last by rewrite (negbTE tt0).
  by case/negP: fS; rewrite -wf (in_cover t0S).
have [|u /andP[uwv _] def_t0] := @side_spanned _ _ _ [set w; v] t0G.
  by rewrite pair_in_sides (adjacent_neq simpleG wv) wt0.
have ut0 : u \in t0 by rewrite def_t0 setU11.
have fu : frees G f [set t0; t] u.
  apply: frees_turn (set21 _ _) (fb _ _) ut0 _; first by rewrite !inE tt0 eqxx orbT.
  by rewrite def_t0 setU1K.
move=> _ /set2P[]->; split=> //.
- by exists (t0 :\ w); first apply: opposite_side t0G wt0.
- move=> d dt0; have [||] := side_has_corner t0G dt0 ut0 wt0.
  + by apply: contraNneq uwv => ->; apply: set21.
  + by exists u.
  + by exists w; last apply/fw/set21.
- by exists e; rewrite // def_e.
move=> d dt; case: (side_has_corner tG dt bt a_t ba); last by exists a.
by exists b; last apply/fb/set22.
Qed.
End Wheels.
