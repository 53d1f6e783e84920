(** Sets and maps of positive numbers, from the standard library, with boolean equations.
    Whatever walks a list here is tail recursive, so that no input can fill the stack. *)
From Coq Require Import BinPos BinNat FMapPositive MSetPositive SetoidList.
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Canonical positive_eqType := EqType positive (EqMixin Pos.eqb_spec).
Lemma eqbE p q : Pos.eqb p q = (p == q). Proof. by []. Qed.

Definition count_of A (s : seq A) : N := foldl (fun n _ => N.succ n) N0 s.
Definition mapped A B (f : A -> B) (s : seq A) := rev (foldl (fun r x => f x :: r) [::] s).
Definition kept A (f : A -> bool) (s : seq A) :=
  rev (foldl (fun r x => if f x then x :: r else r) [::] s).

Lemma count_ofE A (s : seq A) : count_of s = N.of_nat (size s).
Proof.
elim/last_ind: s => // s x IH.
by rewrite size_rcons Nnat.Nat2N.inj_succ -IH /count_of foldl_rcons.
Qed.

Lemma mappedE A B (f : A -> B) s : mapped f s = map f s.
Proof. by elim/last_ind: s => // s x IH; rewrite map_rcons -IH /mapped foldl_rcons rev_cons. Qed.

Lemma keptE A (f : A -> bool) s : kept f s = filter f s.
Proof.
elim/last_ind: s => // s x IH; rewrite filter_rcons -IH /kept foldl_rcons.
by case: (f x); rewrite ?rev_cons.
Qed.

(** The library's tries branch on the lowest bit first. With the bits reversed, vertices with near
    numbers share most of their path, which halves the time on a road network. *)
Definition mirror := PositiveSet.rev.

Lemma mirrorK : involutive mirror.
Proof.
suff twice p q : mirror (PositiveSet.rev_append p q) = PositiveSet.rev_append q p.
  by move=> p; apply: twice.
by elim: p q => //= p IH q; rewrite IH.
Qed.

Module Tree := PositiveSet.

Definition pset := Tree.t.
Definition nothing : pset := Tree.empty.
Definition member p (A : pset) := Tree.mem (mirror p) A.
Definition put p (A : pset) : pset := Tree.add (mirror p) A.
Definition without p (A : pset) : pset := Tree.remove (mirror p) A.
Definition meet : pset -> pset -> pset := Tree.inter.
Definition listed (A : pset) : seq positive := mapped mirror (Tree.elements A).
Definition is_empty : pset -> bool := Tree.is_empty.
Definition collect s := foldl (fun A p => put p A) nothing s.
Definition minus A s := foldl (fun A p => without p A) A s.
Definition distinct s := N.eqb (count_of (listed (collect s))) (count_of s).

Lemma memberP p A : reflect (Tree.In (mirror p) A) (member p A).
Proof. by apply: (iffP idP) => /Tree.mem_spec. Qed.

Lemma member_nothing p : member p nothing = false.
Proof. by []. Qed.

Lemma member_put p q A : member p (put q A) = (p == q) || member p A.
Proof.
rewrite -(can_eq mirrorK p); apply/memberP/predU1P; rewrite Tree.add_spec.
  by case=> [|/memberP]; auto.
by case=> [|/memberP]; auto.
Qed.

Lemma member_without p q A : member p (without q A) = (p != q) && member p A.
Proof.
rewrite -(can_eq mirrorK p); apply/memberP/andP; rewrite Tree.remove_spec.
  by case=> /memberP ? /eqP.
by case=> /eqP ? /memberP.
Qed.

Lemma member_meet p A B : member p (meet A B) = member p A && member p B.
Proof. by apply/memberP/andP; rewrite Tree.inter_spec => -[/memberP ? /memberP]. Qed.

Lemma InP p (s : seq positive) : reflect (InA eq p s) (p \in s).
Proof.
elim: s => [|q s IH]; first by right; rewrite InA_nil.
by apply: (iffP predU1P); rewrite InA_cons => -[|/IH]; auto.
Qed.

Lemma in_listed p A : (p \in listed A) = member p A.
Proof.
rewrite /listed mappedE -{1}[p]mirrorK (mem_map (inv_inj mirrorK)).
by apply/InP/memberP => /Tree.elements_spec1.
Qed.

Lemma listed_uniq A : uniq (listed A).
Proof.
rewrite /listed mappedE (map_inj_uniq (inv_inj mirrorK)).
by elim: (Tree.elements_spec2w A) => //= p s /InP->.
Qed.

Lemma emptyP A : reflect (forall p, member p A = false) (is_empty A).
Proof.
apply: (iffP idP) => [/Tree.is_empty_spec none p|none]; first exact/memberP/none.
by apply/Tree.is_empty_spec => p; have := none (mirror p); rewrite /member mirrorK /Tree.In => ->.
Qed.

Lemma nonemptyP A : reflect (exists p, member p A) (~~ is_empty A).
Proof.
apply: (iffP idP) => [|[p pA]]; last by apply: contraL pA => /emptyP->.
case def_s: (listed A) => [|p s]; last by exists p; rewrite -in_listed def_s mem_head.
by case/emptyP => p; rewrite -in_listed def_s.
Qed.

Lemma all_listedP f A : reflect (forall p, member p A -> f p : bool) (all f (listed A)).
Proof. by apply: (iffP allP) => fA p; [rewrite -in_listed | rewrite in_listed]; apply: fA. Qed.

Lemma member_collect p s : member p (collect s) = (p \in s).
Proof.
by elim/last_ind: s => // s q IH; rewrite /collect foldl_rcons member_put IH mem_rcons.
Qed.

Lemma member_minus p A s : member p (minus A s) = (p \notin s) && member p A.
Proof.
elim/last_ind: s => // s q IH.
by rewrite /minus foldl_rcons member_without IH mem_rcons negb_or andbA.
Qed.

Definition table := PositiveMap.t.
Definition blank A : table A := PositiveMap.empty A.
Definition look A (m : table A) p : option A := PositiveMap.find (mirror p) m.
Definition store A (m : table A) p x : table A := PositiveMap.add (mirror p) x m.
Definition forget A (m : table A) p : table A := PositiveMap.remove (mirror p) m.
Definition is_blank A (m : table A) := PositiveMap.is_empty m.
Definition fold_table A B (f : positive -> A -> B -> B) (m : table A) :=
  PositiveMap.fold (fun p => f (mirror p)) m.
Arguments blank {A}.

Lemma look_blank A p : look (@blank A) p = None.
Proof. exact: PositiveMap.gempty. Qed.

Lemma look_store A (m : table A) p x q : look (store m p x) q = if q == p then Some x else look m q.
Proof.
by rewrite -(can_eq mirrorK) /look; case: eqP => [->|]; [apply: PositiveMap.gss | apply: PositiveMap.gso].
Qed.

(** The numbers 1 to n. *)
Definition up_to (n : N) : seq positive := rev (N.peano_rect _ [::] (fun i s => N.succ_pos i :: s) n).

Lemma in_up_to p n : (p \in up_to n) = N.leb (Npos p) n.
Proof.
rewrite mem_rev; elim/N.peano_ind: n => // n IH; rewrite N.peano_rect_succ inE IH.
apply/predU1P/N.leb_spec0; rewrite N.le_succ_r -N.succ_pos_spec.
  by case=> [->|/N.leb_spec0]; auto.
by case=> [/N.leb_spec0|[]]; auto.
Qed.

Global Opaque nothing member put without meet listed is_empty blank look store.
