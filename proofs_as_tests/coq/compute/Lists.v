(** Finite sets as lists, because Coq does not evaluate [{set T}]. A list [s] stands for the set
    [set_by f s] of the images of its members, and [same] tells whether two have one image. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lists.
Variables (R : eqType) (same : rel R).
Implicit Types (a : R) (s : seq R).

(** These three stop early, which [has] and [all] do not under [vm_compute]. *)
Fixpoint any (p : pred R) s := if s is a :: s' then if p a then true else any p s' else false.
Fixpoint every (p : pred R) s := if s is a :: s' then if p a then every p s' else false else true.
Definition member a s := any (same a) s.

Definition included s s' := every (member^~ s') s.
Definition apart s s' := every (fun a => ~~ member a s') s.
Definition equal s s' := if included s s' then included s' s else false.
Definition meet s s' := [seq a <- s | member a s'].
Definition minus s s' := [seq a <- s | ~~ member a s'].
Fixpoint distinct s := if s is a :: s' then ~~ member a s' + distinct s' else 0.
Fixpoint sublists k s : seq (seq R) := match k, s with
  | 0, _ => [:: [::]]
  | _, [::] => [::]
  | k'.+1, a :: s' => map (cons a) (sublists k' s') ++ sublists k s' end.
Definition choices k s := [seq c <- sublists k s | distinct c == k].
Definition all_choices s := flatten [seq choices k s | k <- iota 0 (size s).+1].

Lemma anyE p s : any p s = has p s.
Proof. by elim: s => //= a s ->. Qed.

Lemma everyE p s : every p s = all p s.
Proof. by elim: s => //= a s ->. Qed.
End Lists.

Definition set_by (R : eqType) (X : finType) (f : R -> X) (s : seq R) := [set x in map f s].
Definition decides (R X : eqType) (f : R -> X) (same : rel R) :=
  forall a b, (f a == f b) = same a b.

Section Images.
Variables (R : eqType) (X : finType) (f : R -> X).
Local Notation set := (set_by f).

Lemma set_byP x s : reflect (exists2 a, a \in s & x = f a) (x \in set s).
Proof. by rewrite inE; apply: mapP. Qed.

Lemma set_by_f a s : a \in s -> f a \in set s.
Proof. by move=> ?; apply/set_byP; exists a. Qed.

Lemma set_nil : set [::] = set0.
Proof. by apply/setP => x; rewrite !inE. Qed.

Lemma set_cons a s : set (a :: s) = f a |: set s.
Proof. by apply/setP => x; rewrite !inE. Qed.

Lemma set_cat s s' : set s :|: set s' = set (s ++ s').
Proof. by apply/setP => x; rewrite !inE map_cat mem_cat. Qed.

Lemma set_filter (P : pred X) p s : (forall a, P (f a) = p a) ->
  [set x in set s | P x] = set (filter p s).
Proof.
by move=> Pp; apply/setP => x; rewrite !inE andbC -mem_filter filter_map (eq_filter Pp).
Qed.

Lemma exists_any (P : pred X) p s : (forall a, P (f a) = p a) -> [exists x in set s, P x] = any p s.
Proof.
move=> Pp; rewrite anyE; apply/exists_inP/hasP => [[_ /set_byP[a ? ->]]|[a /set_by_f ?]].
  by rewrite Pp; exists a.
by rewrite -Pp; exists (f a).
Qed.

Lemma forall_every (P : pred X) p s : (forall a, P (f a) = p a) ->
  [forall x in set s, P x] = every p s.
Proof.
move=> Pp; rewrite everyE;
  apply/forall_inP/allP => [all a /set_by_f/all|all _ /set_byP[a /all ? ->]];
  by rewrite Pp.
Qed.

Lemma check_members (P : X -> Prop) p s : (forall a, reflect (P (f a)) (p a)) ->
  reflect (forall x, x \in set s -> P x) (every p s).
Proof.
move=> test; rewrite everyE.
by apply: (iffP allP) => [all _ /set_byP[a /all/test ? ->]|all a /set_by_f/all/test].
Qed.

Lemma sublists_complete s (A : {set X}) : A \subset set s ->
  exists2 c, c \in sublists #|A| s & A = set c.
Proof.
elim: s A => [|a s IH] A.
  by rewrite set_nil subset0 => /eqP->; exists [::]; rewrite ?cards0 ?set_nil.
rewrite set_cons -subDset => /IH[c]; rewrite (cardsD1 (f a) A).
have [aA chosen def_c|aA] := boolP (f a \in A).
  by exists (a :: c); rewrite /= ?mem_cat ?map_f // set_cons -def_c setD1K.
have -> : A :\ f a = A by apply/setDidPl; rewrite disjoint_sym disjoints1.
rewrite add0n => chosen def_c; exists c => //.
by case: #|A| chosen => [|k /=]; [case: (s) | rewrite mem_cat orbC => ->].
Qed.

Lemma sublists_sub k s c : c \in sublists k s -> set c \subset set s.
Proof.
elim: s k c => [|a s IH] [|k] c //=; try by rewrite inE => /eqP->; rewrite set_nil sub0set.
rewrite mem_cat set_cons => /orP[/mapP[c' /IH sub ->]|/(IH k.+1) sub].
  by rewrite set_cons setUS.
exact: subset_trans sub (subsetUr _ _).
Qed.

Variable same : rel R.
Hypothesis sameE : decides f same.

Lemma memberE a s : (f a \in set s) = member same a s.
Proof. by elim: s => [|b s IH]; [rewrite inE | rewrite set_cons in_setU1 sameE IH]. Qed.

Lemma includedE s s' : (set s \subset set s') = included same s s'.
Proof.
rewrite /included -(@forall_every (mem (set s'))) => [|a]; last exact: memberE.
exact/subsetP/forall_inP.
Qed.

Lemma apartE s s' : [disjoint set s & set s'] = apart same s s'.
Proof.
rewrite /apart -(@forall_every [predC set s']) => [|a]; last by rewrite /= memberE.
by rewrite disjoint_subset; apply/subsetP/forall_inP.
Qed.

Lemma equalE : decides set (equal same).
Proof. by move=> s s'; rewrite eqEsubset !includedE. Qed.

Lemma meetE s s' : set s :&: set s' = set (meet same s s').
Proof. by rewrite -(@set_filter (mem (set s'))) => [|a]; last apply: memberE. Qed.

Lemma minusE s s' : set s :\: set s' = set (minus same s s').
Proof.
rewrite -(@set_filter [predC set s']) => [|a]; last by rewrite /= memberE.
by apply/setP => x; rewrite in_setD [RHS]in_set andbC.
Qed.

Lemma distinctE s : #|set s| = distinct same s.
Proof. by elim: s => [|a s IH]; rewrite ?set_nil ?cards0 // set_cons cardsU1 memberE IH. Qed.

Lemma choicesP k s (A : {set X}) :
  reflect (exists2 c, c \in choices same k s & A = set c) ((A \subset set s) && (#|A| == k)).
Proof.
apply: (iffP andP) => [[/sublists_complete[c chosen def_A] /eqP<-]|[c + ->]].
  by exists c; rewrite // mem_filter -distinctE -def_A eqxx.
by rewrite mem_filter distinctE => /andP[-> /sublists_sub].
Qed.

(** To search the subsets, it is enough to try the choices, with a test that is right on lists. *)
Lemma search_choices (P : {set X} -> Prop) p k s :
  (forall A, P A -> A \subset set s /\ #|A| = k) -> (forall c, reflect (P (set c)) (p c)) ->
  reflect (exists A, P A) (any p (choices same k s)).
Proof.
move=> within test; rewrite anyE; apply: (iffP hasP) => [[c _ /test]|[A PA]];
  first by exists (set c).
have /choicesP[c chosen def_A] : (A \subset set s) && (#|A| == k).
  by case: (within A PA) => -> -> /=.
by exists c => //; apply/test; rewrite -def_A.
Qed.

Lemma search_subsets (P : {set X} -> Prop) p s :
  (forall A, P A -> A \subset set s) -> (forall c, reflect (P (set c)) (p c)) ->
  reflect (exists A, P A) (any p (all_choices same s)).
Proof.
move=> within test; rewrite anyE; apply: (iffP hasP) => [[c _ /test]|[A PA]];
  first by exists (set c).
have /choicesP[c chosen def_A] : (A \subset set s) && (#|A| == #|A|) by rewrite within /=.
exists c; last by apply/test; rewrite -def_A.
apply/flatten_mapP; exists #|A|; rewrite // mem_iota ltnS /=.
by rewrite (leq_trans (subset_leq_card (within A PA))) // cardsE -(size_map f) card_size.
Qed.

Lemma search_members (P : X -> Prop) p s :
  (forall x, P x -> x \in set s) -> (forall a, reflect (P (f a)) (p a)) ->
  reflect (exists x, P x) (any p s).
Proof.
move=> within test; rewrite anyE; apply: (iffP hasP) => [[a _ /test]|[x Px]]; first by exists (f a).
by have /set_byP[a ? def_x] := within x Px; exists a => //; apply/test; rewrite -def_x.
Qed.
End Images.
