(** Matched crowns are matchings of vertices onto all the edges they span. With Hall's theorem,
    an independent set that spans no more edges than it has vertices contains one. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima graphs.Hall.
Set Implicit Arguments.
Unset Strict Implicit.

Section Crowns.
Variables (T : finType) (G : graph T).
Implicit Types (u v : T) (C D I e t : {set T}) (H W : {set {set T}}) (f : T -> {set T}).

Lemma span_avoids C e u : independent G C -> e \in span G C -> u \in e -> u \notin C.
Proof.
move=> /independentP ind /spanP[v vC ve] ue.
by apply: contraL (spans_adjacent ve ue); apply: ind.
Qed.

Lemma crown_corner C v e : independent G C -> v \in C -> spans G v e -> (v |: e) :&: C = [set v].
Proof.
move=> ind vC ve; apply/setP => u; rewrite !inE; case: eqVneq => [-> //|_] /=.
by apply/andP => -[ue]; apply/negP/(span_avoids ind _ ue)/spanP; exists v.
Qed.

Lemma crown_side C v e : independent G C -> v \in C -> spans G v e ->
  sides (v |: e) :&: span G C = [set e].
Proof.
move=> ind vC ve; apply/setP => e'; rewrite in_set1; apply/setIP/eqP => [[side eC]|->]; last first.
  by split; [apply: spans_side ve | apply/spanP; exists v].
apply/eqP; rewrite eqEcard (card_side side) (card_side (spans_side ve)) andbT.
apply/subsetP => u ue; have /setU1P[uv|//] := subsetP (side_sub side) u ue.
by move: (span_avoids ind eC ue); rewrite uv vC.
Qed.

(** The triangles of a matching from an independent set share no edge. *)
Lemma matching_packs C f :
  independent G C -> {in C &, injective f} -> {in C, forall v, spans G v (f v)} ->
  packing G [set v |: f v | v in C] /\ #|[set v |: f v | v in C]| = #|C|.
Proof.
move=> ind f_inj fP.
have corner u v : u \in C -> v \in C -> u \in v |: f v -> u = v.
  by move=> uC vC uv; apply/set1P; rewrite -(crown_corner ind vC (fP v vC)) inE uv.
split; last by apply: card_in_imset => u v uC vC same; apply: corner; rewrite // -same setU11.
apply/packingP; split=> [_ /imsetP[v /fP/spans_triangle ? ->] //|].
move=> _ _ e /imsetP[u uC ->] /imsetP[v vC ->] eu ev; suff -> : u = v by [].
have base w : w \in C -> e \in sides (w |: f w) -> w \notin e -> e = f w.
  move=> /fP wf ew we; apply/eqP; rewrite eqEcard (card_side ew) (card_side (spans_side wf)) andbT.
  by apply/subsetP => x xe; case/setU1P: (subsetP (side_sub ew) x xe) we => // <-; rewrite xe.
have [/(subsetP (side_sub ev))|ue] := boolP (u \in e); first exact: corner.
have [/(subsetP (side_sub eu))/corner-> //|ve] := boolP (v \in e).
by apply: f_inj; rewrite // -(base u) // -(base v).
Qed.

(** Hall's theorem for vertices and the edges of H that they span. *)
Lemma hall_spans C H : (forall D, D \subset C -> #|D| <= #|span G D :&: H|) ->
  exists2 f, {in C &, injective f} & {in C, forall v, spans G v (f v) /\ f v \in H}.
Proof. by case/(@hall_within _ _ (spans G) set0) => f []; exists f. Qed.

Definition no_idle_edge := forall e, e \in E G -> exists2 t, triangle G t & e \in sides t.

Hypotheses (simpleG : simple G) (busy : no_idle_edge).

Lemma common_neighbor u v : adjacent G u v -> exists2 w, adjacent G u w & adjacent G v w.
Proof.
case/busy => t tG; rewrite pair_in_sides => /and3P[uv ut vt].
have [w def_t] := triangle_on tG ut vt uv.
by move: tG; rewrite def_t triangle3 // => /and3P[]; exists w.
Qed.

Lemma neighbors_in_span C v : v \in C -> neighbors G v \subset cover (span G C).
Proof.
move=> vC; apply/subsetP => u; rewrite inE => vu; have [w vw uw] := common_neighbor vu.
apply/coverP; exists [set u; w]; last exact: set21.
by apply/spanP; exists v; rewrite // spans2 // vu vw.
Qed.

(** A matching from some of C onto all that C spans is the witness of a matched crown. *)
Lemma matching_crown C D f : C != set0 -> C \subset V G -> independent G C -> D \subset C ->
  {in D &, injective f} -> {in D, forall v, spans G v (f v)} -> #|span G C| <= #|D| ->
  matched_crown G C (span G C).
Proof.
move=> C0 CV ind DC f_inj fP onto; have inC := subsetP DC.
have [pW size] := matching_packs (independentS DC ind) f_inj fP.
exists [set v |: f v | v in D]; last first.
  move=> _ _ /imsetP[u uD ->] /imsetP[v vD ->].
  by rewrite !crown_corner ?inC ?fP // => /set1_inj->.
split=> //; first exact: neighbors_in_span.
split=> // [|_ /imsetP[v vD ->]]; last by rewrite crown_corner ?crown_side ?cards1 ?inC ?fP.
apply/eqP; rewrite size eqn_leq onto andbT -(card_in_imset f_inj).
apply/subset_leq_card/subsetP => _ /imsetP[v vD ->].
by apply/spanP; exists v; [apply: inC | apply: fP].
Qed.

(** Take a minimal such set: without one of its vertices, it meets Hall's condition. *)
Theorem crown_within I : I != set0 -> I \subset V G -> independent G I -> #|span G I| <= #|I| ->
  exists2 C : {set T}, C \subset I & matched_crown G C (span G C).
Proof.
move=> I0 IV ind few; pose crowded C := (C != set0) && (#|span G C| <= #|C|).
have /minset_exists[C /minsetP[/andP[C0 fewC] least] CI] : crowded I by apply/andP.
have roomy D : D \proper C -> D != set0 -> #|D| < #|span G D|.
  move=> DC D0; rewrite ltnNge; apply: contraL (DC) => fewD.
  by rewrite (least D) ?properxx ?proper_sub //; apply/andP.
have [D [DC onto hallD]] : exists D, [/\ D \subset C, #|span G C| <= #|D| &
    forall D', D' \subset D -> #|D'| <= #|span G D' :&: setT|].
  have weak D : D \proper C -> #|D| <= #|span G D|.
    by have [->|D0 /roomy/(_ D0)/ltnW] := eqVneq D set0; rewrite ?cards0.
  case: (ltnP #|span G C| #|C|) => [less|same].
    have /set0Pn[v vC] := C0; exists (C :\ v); split; first exact: subD1set.
      by rewrite (cardsD1 v C) vC in less.
    by move=> D DC; rewrite setIT weak // (sub_proper_trans DC (properD1 vC)).
  by exists C; split=> // D; rewrite setIT subEproper => /predU1P[->|/weak].
have [f f_inj fP] := hall_spans hallD; exists C => //.
apply: matching_crown C0 (subset_trans CI IV) (independentS CI ind) DC f_inj _ onto.
by move=> v /fP[].
Qed.
End Crowns.
