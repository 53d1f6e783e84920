(** A triangle meets the hypotheses of the claims about the search. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics compute.Named compute.Hypotheses.
From Trikernel Require Import core.Claims core.Search.

Local Notation K3 := (named 3 [:: [:: 0; 1]; [:: 0; 2]; [:: 1; 2]]).
Local Notation opposite := [set (v, V K3 :\ v) | v in V K3].

Lemma simple_K3 : simple K3. Proof. simple_graph. Qed.
Lemma busy_K3 : exhausted K3 set0 [:: 2]. Proof. by rewrite fam0; by_test exhaustedP. Qed.
Lemma crown_K3 : exists C H, matched_crown K3 C H. Proof. by_test any_crownP. Qed.

Lemma opposite_maximum (T : finType) (G : graph T) t :
  triangle G t -> maximum_matching G t [set (v, t :\ v) | v in t].
Proof.
move=> tG; split=> [|M [one _ good]]; first split.
- by move=> _ _ /imsetP[u _ ->] /imsetP[v _ ->] /= ->.
- move=> _ _ /imsetP[u ut ->] /imsetP[v _ ->] /setP/(_ u) /=.
  by rewrite !inE eqxx ut; case: eqP => // ->.
- by move=> v e /imsetP[u ut [-> ->]]; rewrite spans_opposite.
rewrite -(card_in_imset one) [X in _ <= X]card_imset => [|u v [] //].
by apply/subset_leq_card/subsetP => _ /imsetP[[v e] /good[vt _] ->].
Qed.

Lemma maximum_K3 : maximum_matching K3 (V K3) opposite.
Proof. by apply: opposite_maximum; rewrite triangleE. Qed.

Theorem fact_0_example : hypotheses fact_0.
Proof. by exists name, K3, (V K3); have := simple_K3; have := busy_K3. Qed.

Theorem search_complete_example : hypotheses search_complete.
Proof.
have [C [H /[dup] crownC [W [[_ CV] _ _ _ _] _]]] := crown_K3.
exists name, K3, (V K3), C, H, opposite.
exact: conj simple_K3 (conj busy_K3 (conj maximum_K3 (conj crownC (conj CV I)))).
Qed.

Theorem search_sound_example : hypotheses search_sound.
Proof.
have [T [G [A [C [H [M [simpleG [busy [best [crownC [CA _]]]]]]]]]]] := search_complete_example.
have [v [_ unblocked [W [[C0 CV] ind _ _ _] _] _]] :=
  search_complete_holds simpleG busy best crownC CA.
have [matchingM _] := best; exists T, G, A, (reached G M v), M; do 6 (split; first by []).
split; first exact: reached_arc.
by split=> // u; apply/(shut_unblocked matchingM)/unblocked_shut.
Qed.
