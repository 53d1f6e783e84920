(** If the checker accepts, the claim is true. *)
From Coq Require Import BinPos BinNat BinInt.
From mathcomp Require Import all_ssreflect zify.
From Trikernel Require Import Statements Basics Hypotheses.
From Trikernel Require Import Certificate PositiveSets Adjacency Inspect Steps Checker.
From Trikernel Require Import Models RulesApply StepsSound Renaming certificates.Claims.
Set Implicit Arguments.
Unset Strict Implicit.

Definition number n (v : 'I_n) := Pos.of_succ_nat v.

Lemma number_injective n : injective (@number n).
Proof. by move=> u v /Pnat.SuccNat2Pos.inj/val_inj. Qed.

Lemma numbers_enough (m n : N) : N.le m n -> has_names (@number n) m.
Proof.
move=> mn p pm; have small : (Pos.to_nat p).-1 < n by lia.
by exists (Ordinal small); rewrite /number /=; lia.
Qed.

Lemma membersE n s : members n s = set_of (@number n) s.
Proof.
apply/setP => v; rewrite !inE -(mem_map Pnat.Pos2Nat.inj).
by rewrite /number Pnat.SuccNat2Pos.id_succ.
Qed.

Lemma models_listed n edges g : load n edges = Some g -> models (@number n) g (listed_graph n edges).
Proof.
move/(models_load (@number_injective n) (numbers_enough (N.le_refl n))); congr (models _ _ (Graph _ _)).
  by apply/setP => v; rewrite !inE /number; have := ltn_ord v; lia.
by apply/setP => e; rewrite !inE; congr (_ \in _); apply: eq_map => x; rewrite membersE.
Qed.

Lemma same_kP a b : same_k a b -> a = b.
Proof. by case: a b => [x|] [y|] //= /Z.eqb_eq->. Qed.

Lemma check_packing_sound st n edges h k ts old : load n edges = Some h ->
  check_packing st h n k ts old = Ok tt -> within_3k n (listed_graph n edges) k ts.
Proof.
move=> /models_listed M; rewrite /check_packing /z_count !count_ofE; case: ifP => // _.
case E: (peel _ _) => [rest|] //; have [packs size_S [R MR keeps]] := peel_packs M E.
case: ifP => // bare; case: ifP => // few; case: ifP => // within _.
rewrite /within_3k; set S := finset _; have -> : S = triangle_set (@number n) ts.
  by apply/setP => t; rewrite !inE; congr (_ \in _); apply: eq_map => x; rewrite membersE.
rewrite size_S; split=> [||k' def_k]; [|lia|by move: within; rewrite def_k; lia].
split=> // t tG; apply/negP => /(keeps t tG)/[dup]/triangle_corners[a [b [c ->]]].
rewrite (triangle3 (model_simple MR)) => /and3P[/(all_edgesP MR bare) + ac bc].
by case/orP => /(unspannedP MR)/(_ c); apply.
Qed.

Section Claim.
Variables (T : finType) (name : T -> positive) (asked : question) (value : nat) (st : state).
Hypothesis holds : invariant name asked value st.
Local Notation p := (problem_of asked).

Lemma check_crown_size_sound (n : N) names K k : models names (current st) K -> V K = [set: 'I_n] ->
  check_crown_size asked st n k = Ok tt -> within_crown_bound (by_method asked) p n K k.
Proof.
move=> M every; have := holds.2; rewrite /check_crown_size /within_crown_bound /by_odd_crown /problem_of.
case: k => [k _|].
  by case: (stage st) => [||?||?] //; case: ifP => // + _; case: (by_method _) (for_packing _) => [] []; lia.
case: (stage st) => // [|size] /(_ _ _ _ M); last case=> _; rewrite ?every ?cardsT ?card_ord.
all: by case: (by_method _) (for_packing _) => [] [].
Qed.

Lemma check_kernel_sound n edges k packed names :
  check_kernel asked st n edges k packed names = Ok tt -> let K := listed_graph n edges in
  [/\ simple K, value = optimum p K + offset st, k = remaining asked st & is_small (by_method asked) p n K k packed].
Proof.
have [[G M ->] _] := holds; rewrite /check_kernel; case: ifP => // /and4P[_ /same_kP def_k _ _].
case L: (load _ _) => [h|] //; have MK := models_listed L.
case: ifP => // /andP[there back] size_ok.
have {there back}M' := models_renumbered MK erefl M back there.
split=> //; [exact: model_simple MK | by rewrite (same_optimum M' erefl p M) |].
have := check_crown_size_sound (k := k) M' erefl; move: size_ok; rewrite /by_crown /is_small.
case: (by_method _) packed => -[ts|] //; try by move=> /[swap]; apply.
by move/(check_packing_sound L); exists ts.
Qed.
End Claim.

(** The invariant is for any type with names enough, since how many vertices the splits will make
    is not known until the end. *)
Section Run.
Variables (n : N) (edges : seq edge).
Local Notation G := (listed_graph n edges).

Definition on_track asked st := simple G /\ forall m : N, N.le (last_vertex st) m ->
  invariant (@number m) asked (optimum (problem_of asked) G) st.

Lemma check_follows lines : match check n edges lines with
  | Start n' edges' => n' = n /\ edges' = edges
  | Running asked st => on_track asked st
  | Verified m c =>
    exists asked st, [/\ on_track asked st, m = by_method asked & check_claim asked st c = Ok tt]
  | Rejected _ => True
  end.
Proof.
elim/last_ind: lines => // lines l; rewrite /check foldl_rcons.
case: (foldl _ _ _) => [_ _ [-> ->]|asked st track||] //.
  case: l => //= crown packing k; case L: (load _ _) => [g|] //; have M := models_listed L.
  split=> [|m /numbers_enough names]; first exact: model_simple M.
  have M' := models_load (@number_injective m) names L.
  by split=> //; eexists; [exact: M' | rewrite (same_optimum M erefl _ M') addn0].
case: l => //= [s|c]; last by case E: (check_claim _ _ _) => [[]|] //; exists asked, st.
case E: (take_step _ _ _) => [st'|] //; case: track => simpleG holds; split=> // m enough.
apply: take_step_sound (numbers_enough enough) (holds m _) (E).
exact: N.le_trans (take_step_grows E) enough.
Qed.
End Run.

Theorem checker_sound_holds : checker_sound.
Proof.
move=> n edges lines m is_packing k gain result verified; have := check_follows n edges lines.
rewrite verified => -[asked [st [[simpleG /(_ _ (N.le_refl _)) holds] ->]]].
rewrite /check_claim; case: ifP => // /andP[/Bool.eqb_prop-> /same_kP->].
case: ifP => // /N.eqb_eq-> passes; split=> //; case: result passes {verified} => [yes|n' es k' S names].
  case: (stage st) holds.2 => // yes' [k0 def_k ->]; case: ifP => // /Bool.eqb_prop<- _.
  by exists k0; rewrite // /problem_of; case: (for_packing _).
by case: {1}(stage st) => [||_||] //; apply: (check_kernel_sound holds).
Qed.

(** A triangle with a pendant edge, which Rule 2 removes. *)
Theorem checker_sound_example : hypotheses checker_sound.
Proof.
pose triangle := [:: (1, 2); (1, 3); (2, 3)]%positive.
pose kernel := Kernel 3 triangle None (Some [:: (1, 2, 3)]%positive) [:: 1; 2; 3]%positive.
exists 4%num, ((3, 4)%positive :: triangle).
exists [:: Header ByPaper true None; Step (DeleteEdge (3, 4)%positive); Step (DeleteVertex 4);
  Step (Pack [::] [:: (1, 2, 3)]%positive); Last (Claim true None 0 kernel)].
by exists ByPaper, true, None, 0%num, kernel; split=> //; vm_compute.
Qed.
