(** Step 3: what it keeps, what it spends, that it ends, and Lemma 9. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics.
From Trikernel Require Import ledger.Packed ledger.Swaps ledger.Components ledger.Kinds.
From Trikernel Require Import ledger.Step2 ledger.Pairs.
Set Implicit Arguments.
Unset Strict Implicit.

Section Step3.
Variables (T : finType) (G : graph T) (S : {set {set T}}).
Hypotheses (simpleG : simple G) (maxS : maximal G S).
Implicit Types (a q u v w x y z : T) (K e : {set T}) (f g : T -> nat) (H : {set {set T}}).
Local Notation L := (labeled G S).
Local Notation component := (component S).

(** In the component K one pair has paid z and q, and H holds all its other labeled edges.
    The values are g after Step 2, and f now. *)
Variant paid g f H K : Prop := Paid v u w x y z q of
  step_3_pair G S v u w x y & K = component v & z \in K & g z = 0 & 0 < f z &
  q \in free G S & spans G q [set v; x] & 0 < f q &
  inside K L :\: H \subset [set [set v; u]; [set v; x]].

Record history g f H : Prop := History {
  began : after_step_2 G S g;
  stayed_at_0 : forall a, f a = 0 -> g a = 0;
  total_kept : \sum_(a in V G) f a + #|H| = \sum_(a in V G) g a + #|L|;
  spent : forall a, inside (component a) L \subset H \/ paid g f H (component a) }.

Lemma label_at v a : [set v; a] \in L -> [set v; a] \in inside (component v) L.
Proof. by move=> eL; rewrite inE eL (component_label eL (set21 v a) component_self). Qed.

Lemma paid_no_zero g f H a z : history g f H -> paid g f H (component a) ->
  z \in component a -> 0 < f z.
Proof.
move=> past [v u w x y z' q _ _ z'K gz' fz' _ _ _ _] zK; rewrite lt0n; apply/eqP => fz.
rewrite -(component_eq z'K) in zK.
by rewrite -(only_zero maxS (began past) gz' zK (stayed_at_0 past fz)) fz in fz'.
Qed.

Lemma step_3_history f H : step_3 G S f H -> exists g, history g f H.
Proof.
elim=> [g ended|{}f {}H v u w x y z q _ [g past] pair zK fz qF qx].
  by exists g; split=> // a; left; apply: inside_sub.
have /subsetP unspent : inside (component v) L \subset H.
  by case: (spent past v) => // /(paid_no_zero past)/(_ zK); rewrite fz.
have [tS t'S ne] := pair_triangles pair; have [_ _ vuL vxL _] := pair.
exists g; split=> [|a||a]; first exact: began past.
- by move/eqP; rewrite !addn_eq0 -andbA => /andP[/eqP/(stayed_at_0 past)].
- have qG : q \in V G by case/setDP: qF.
  have zG : z \in V G.
    have vS := packed_cover (labeled_packed vuL).
    exact/(cover_vertex simpleG maxS)/(subsetP (component_cover vS)).
  have two : [set v; x] != [set v; u].
    rewrite eq_set2 (eq_sym x u) (wings_differ maxS tS t'S ne) andbF.
    by rewrite (negPf (packed_neq (labeled_packed vuL))).
  rewrite -(total_kept past) !big_split /= !sum_indicator qG zG (cardsD1 [set v; u] H).
  by rewrite (cardsD1 [set v; x] (H :\ _)) in_setD1 two !unspent ?label_at // -!addnA.
have [va|va] := boolP (v \in component a).
  rewrite -(component_eq va); right.
  apply: (Paid pair _ zK (stayed_at_0 past fz) _ qF qx); rewrite ?eqxx ?addn_gt0 ?orbT //.
  apply/subsetP => e /setDP[/unspent eH]; rewrite !inE eH andbT negb_and !negbK.
  by rewrite orbC.
have elsewhere e : e \in inside (component a) L ->
    (e \in H :\ [set v; u] :\ [set v; x]) = (e \in H).
  case/setIdP => _ /subsetP eK; have other b : e != [set v; b].
    by apply: contraNneq va => def_e; rewrite eK // def_e set21.
  by rewrite !in_setD1 !other.
case: (spent past a) =>
    [/subsetP kept|[v' u' w' x' y' z' q' pair' def_K z'K gz' fz' q'F q'x fq' two]].
  by left; apply/subsetP => e eK; rewrite elsewhere ?kept.
right; apply: (Paid pair' def_K z'K gz' _ q'F q'x); rewrite ?addn_gt0 ?fz' ?fq' //.
by apply: subset_trans two; apply/subsetP => e /setDP[eK]; rewrite elsewhere // => eH; apply/setDP.
Qed.

Lemma step_3_ends : exists f H, after_step_3 G S f H.
Proof.
have [f /Start3] := step_2_ends G S; move: L => H; have [n] := ubnP #|at_0 f setT|.
elim: n f H => // n IH f H small run.
pose due (site : T * T * T * T * T * T) := let: (v, u, w, x, y, z) := site in
  [&& [&& [set v; u; w] \in pretty_good G S :\ [set v; x; y], [set v; x; y] \in pretty_good G S,
          [set v; u] \in L, [set v; x] \in L & adjacent G w y],
      z \in component v & f z == 0].
case: (pickP due) => [[[[[[v u] w] x] y] z] /and3P[/and5P pair zK /eqP fz]|none]; last first.
  exists f, H; split=> // v u w x y z /and5P pair zK.
  by have := none (v, u, w, x, y, z); rewrite /due pair zK lt0n => /negbT.
have [_ _ _ /labeled_spanner[q qF qx] _] := pair.
apply: IH (Step3 run pair zK fz qF qx); apply: leq_trans (ltnSE small).
apply: (fewer_at_0 (z := z)) => // [a /eqP|]; last by rewrite eqxx addn1.
by rewrite !addn_eq0 -andbA => /andP[/eqP].
Qed.

Theorem V2_is_paid f H w : ~ applies G S 6 -> ~ applies G S 8 ->
  after_step_3 G S f H -> w \in V2 G S -> f w != 0.
Proof.
move=> rule6 rule8 [/step_3_history[g past] ended] w2; apply/eqP => fw.
have [|v [u [x [y [pair wK]]]]] := V2_pair simpleG maxS rule8 rule6 w2.
  move=> a aK; apply/coverP => -[t + a_t].
  exact/negP/(none_bad maxS (began past) (stayed_at_0 past fw) a_t).
by have := ended _ _ _ _ _ _ pair wK; rewrite fw.
Qed.
End Step3.

Theorem discharging_ends_holds : discharging_ends.
Proof. by move=> T G S _; apply: step_3_ends. Qed.

Theorem lemma_9_holds : lemma_9.
Proof.
move=> T G S f H [simpleG maxS rule] ended; apply/setP => w; rewrite in_at_0 in_set0.
by apply/andP => -[/(V2_is_paid simpleG maxS (rule 6 isT) (rule 8 isT) ended)/negP].
Qed.
