(** The crown search is sound and complete. A set is [shut] if all that it spans is matched into
    it: no arc leaves it, and none of its vertices is blocked. *)
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements graphs.Basics graphs.Crowns graphs.Conditions.
From Trikernel Require Import rules.CrownSearch core.Claims core.Fact0.
Set Implicit Arguments.
Unset Strict Implicit.

Section Search.
Variables (T : finType) (G : graph T) (A : {set T}) (M : {set T * {set T}}).
Hypothesis matchingM : matching G A M.
Implicit Types (u v : T) (C e : {set T}).

Definition pairs_in C := [set a in M | a.1 \in C].
Definition shut C := span G C \subset snd @: pairs_in C.

Lemma shutP C : reflect {in span G C, forall e, exists2 u, u \in C & (u, e) \in M} (shut C).
Proof.
apply: (iffP subsetP) => into e /into; first by case/imsetP => -[u f] /setIdP[? ?] ->; exists u.
by case=> u uC ue; apply/imsetP; exists (u, e); rewrite // inE ue.
Qed.

Lemma own_edges C : snd @: pairs_in C \subset span G C.
Proof.
have [_ _ good] := matchingM; apply/subsetP => _ /imsetP[[v e] /setIdP[/good[_ ve] vC] ->].
by apply/spanP; exists v.
Qed.

Lemma card_own_edges C : #|snd @: pairs_in C| = #|C :&: fst @: M|.
Proof.
have [|M1 M2 _] := matchingS (N := pairs_in C) _ matchingM; first by apply/subsetP => a /setIdP[].
rewrite (card_in_imset M2) -(card_in_imset M1); apply: eq_card => v.
apply/imsetP/setIP => [[a /setIdP[aM aC] ->]|[vC /imsetP[a aM def_v]]]; first by rewrite imset_f.
by exists a; rewrite // inE aM -def_v.
Qed.

Lemma matched_le_span C : #|C :&: fst @: M| <= #|span G C| ?= iff shut C.
Proof. by rewrite -card_own_edges; apply/subset_leqif_card/own_edges. Qed.

Lemma shut_count C : shut C = (#|span G C| <= #|C :&: fst @: M|).
Proof. by rewrite (geq_leqif (matched_le_span C)). Qed.

Lemma reached_self v : v \in reached G M v.
Proof. by rewrite inE connect0. Qed.

Lemma reached_arc v u w : u \in reached G M v -> has_arc G M u w -> w \in reached G M v.
Proof. by rewrite !inE => vu /connect1; apply: connect_trans. Qed.

Lemma shut_by_arcs C : (forall v u, v \in C -> has_arc G M v u -> u \in C) ->
  (forall v e, v \in C -> spans G v e -> e \in snd @: M) -> shut C.
Proof.
move=> stays matched; apply/shutP => e /spanP[v vC ve].
have /imsetP[[u f] uf /= ef] := matched v e vC ve; rewrite ef in ve *; exists u => //.
by apply: stays vC _; apply/existsP; exists f; rewrite ve.
Qed.

Lemma shut_reached C v : shut C -> v \in C -> reached G M v \subset C.
Proof.
move=> /shutP into vC; apply/subsetP => u /[1!inE] /connectP[p + ->].
elim: p v vC => //= w p IH v vC /andP[/existsP[e /andP[ve we]]]; apply: IH.
have [|x xC xe] := into e; first by apply/spanP; exists v.
by have [_ /(_ _ _ we xe erefl)[->]] := matchingM.
Qed.

Lemma shut_unblocked C v : shut C -> v \in C -> ~ blocked G M v.
Proof.
move=> shutC vC [u [e [/(subsetP (shut_reached shutC vC)) uC ue /imsetP[]]]].
by have /shutP/(_ e)[|x _ xe] := shutC; [apply/spanP; exists u | exists (x, e)].
Qed.

Lemma unblocked_shut v : ~ blocked G M v -> shut (reached G M v).
Proof.
move=> unblocked; apply: shut_by_arcs => [|u e vu ue]; first exact: reached_arc.
by apply: contraT => unmatched; case: unblocked; exists u, e.
Qed.

Lemma shut_witness C : independent G C -> shut C -> witness G C (span G C) (matched_triangles M C).
Proof.
move=> ind shutC; have [M1 M2 good] := matchingM.
pose f u := odflt set0 [pick e | (u, e) \in M]; pose D := C :&: fst @: M.
have fE u e : (u, e) \in M -> f u = e.
  by move=> ue; rewrite /f; case: pickP => [e' /M1/(_ ue erefl)[]|/(_ e)] //; rewrite ue.
have fM u : u \in D -> (u, f u) \in M by case/setIP => _ /imsetP[[x e] xe ->]; rewrite (fE x e).
have fP u : u \in D -> spans G u (f u) by case/fM/good.
have -> : matched_triangles M C = [set u |: f u | u in D].
  apply/setP => t; apply/imsetP/imsetP => [[[u e] /setIdP[ue uC] ->]|[u uD ->]].
    by exists u; rewrite ?(fE u e) // inE uC (imset_f fst ue).
  by exists (u, f u); rewrite // inE fM //; case/setIP: uD.
have [|packs size] := matching_packs (independentS (subsetIl _ _) ind) _ fP.
  by move=> u v /fM uM /fM vM /(M2 _ _ uM vM)[].
split=> // [|_ /imsetP[v /[dup]/fP vf /setIP[vC _] ->]].
  by apply/eqP; rewrite size (matched_le_span C).2.
by rewrite (crown_corner ind) ?crown_side ?cards1.
Qed.

(** A least non-empty shut set is a strong component. *)
Lemma sink_within C : C != set0 -> shut C ->
  exists2 v, v \in C & [forall u in reached G M v, v \in reached G M u].
Proof.
move=> C0 shutC; pose ok D := (D != set0) && shut D.
have /minset_exists[D /minsetP[/andP[/set0Pn[v vD] shutD] least] DC] : ok C by apply/andP.
exists v; first exact: subsetP vD.
apply/forall_inP => u /(subsetP (shut_reached shutD vD)) uD.
rewrite (least (reached G M u)) ?shut_reached // /ok (unblocked_shut (shut_unblocked shutD uD)).
by rewrite andbT; apply/set0Pn; exists u; apply: reached_self.
Qed.

Hypotheses (simpleG : simple G) (busy : no_idle_edge G).

(** By Fact 0, what is isolated in a shut set is shut, and holds all its unmatched vertices. *)
Lemma isolated_shut C : shut C -> C :\: fst @: M != set0 ->
  isolated_in G C != set0 /\ shut (isolated_in G C).
Proof.
have := isolated_spans_less C simpleG busy; have := isolated_sub G C.
move: (isolated_in G C) => C' /(setSD (fst @: M))/subset_leq_card.
rewrite !shut_count -!card_gt0 -(cardsID (fst @: M) C) -(cardsID (fst @: M) C').
move: (matched_le_span C').1.
by move: #|C :&: _| #|C :\: _| #|C' :&: _| #|C' :\: _| #|span G C| #|span G C'|; clear; lia.
Qed.

Lemma reached_vertices v : v \in A :&: V G -> reached G M v \subset A :&: V G.
Proof.
move=> vA; apply/subsetP => u /[1!inE] /connectP[p + ->].
elim: p v vA => //= w p IH v _ /andP[/existsP[e /andP[_ we]]]; apply: IH.
by have [_ _ /(_ _ _ we)[wA /(spans_vertex simpleG) wV]] := matchingM; apply/setIP.
Qed.

(** A crown whose vertices are all matched is shut. Otherwise start from an unmatched one. *)
Lemma shut_exists C H : maximum_matching G A M -> matched_crown G C H -> C \subset A ->
  exists D, [/\ D != set0, D \subset A :&: V G, independent G D & shut D].
Proof.
move=> best crownC CA; have [W [[C0 CV] ind def_H _ _] _] := crownC.
have inside : C \subset A :&: V G by rewrite subsetI CA.
have [all|/subsetPn[v vC unmatched]] := boolP (C \subset fst @: M).
  exists C; split; rewrite // shut_count (setIidPl all) -def_H.
  have [N [[N1 _ _] <- ends]] := crown_matching crownC CA; rewrite -(card_in_imset N1).
  by apply/subset_leq_card/subsetP => _ /imsetP[a /ends[? _] ->].
have [||D0 shutD] := @isolated_shut (reached G M v).
- apply: unblocked_shut => -[u [e [/[1!inE] vu ue /negP[]]]].
  by apply: subsetP (crown_unblocked best crownC CA vC vu) _ _; rewrite span1.
- by apply/set0Pn; exists v; rewrite in_setD unmatched reached_self.
exists (isolated_in G (reached G M v)); split; rewrite ?isolated_independent //.
exact: subset_trans (isolated_sub _ _) (reached_vertices (subsetP inside v vC)).
Qed.
End Search.

Theorem search_sound_holds : search_sound.
Proof.
move=> T G A C M simpleG /(_ 2 isT)/edge_in_triangle busy mM C0 CV ind stays unblocked.
have shutC : shut G M C.
  apply: shut_by_arcs stays _ => v e /unblocked free ve; apply: contraT => unmatched.
  by case: free; exists v, e; rewrite reached_self.
split; last exact: shut_witness mM _ ind shutC.
exact/(closed_crown simpleG busy mM C0 CV ind)/shutP.
Qed.

Theorem search_complete_holds : search_complete.
Proof.
move=> T G A C H M simpleG /(_ 2 isT)/edge_in_triangle busy best crownC CA; have [mM _] := best.
have [D [D0 /subsetIP[DA DV] ind shutD]] := shut_exists mM simpleG busy best crownC CA.
have [v vD strong] := sink_within mM D0 shutD.
have [sub unblocked] := (shut_reached mM shutD vD, shut_unblocked mM shutD vD).
exists v; split=> //; first exact: subsetP vD.
apply: (closed_crown simpleG busy mM _ (subset_trans sub DV) (independentS sub ind)).
  by apply/set0Pn; exists v; apply: reached_self.
exact/shutP/unblocked_shut.
Qed.
