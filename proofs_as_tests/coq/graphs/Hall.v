(** Hall's marriage theorem, for any relation between two finite types. *)
From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments.
Unset Strict Implicit.

Section Hall.
Variables (X Y : finType) (r : X -> Y -> bool).
Implicit Types (A C D : {set X}) (B : {set Y}) (f : X -> Y).

Definition partners C := [set y | [exists x in C, r x y]].

Lemma partnersP C y : reflect (exists2 x, x \in C & r x y) (y \in partners C).
Proof. by rewrite inE; apply: exists_inP. Qed.

Lemma partnersU C D : partners (C :|: D) = partners C :|: partners D.
Proof.
apply/setP => y; apply/partnersP/setUP => [[x /setUP[] xC xy]|[] /partnersP[x xC xy]].
- by left; apply/partnersP; exists x.
- by right; apply/partnersP; exists x.
- by exists x; rewrite // inE xC.
- by exists x; rewrite // inE xC orbT.
Qed.

Definition matches f A B := {in A &, injective f} /\ {in A, forall x, r x (f x) /\ f x \in B}.

Lemma matches_join f g A C B B' :
  matches f C (B :&: B') -> matches g (A :\: C) (B :\: B') -> exists h, matches h A B.
Proof.
move=> [f_inj fP] [g_inj gP]; exists (fun x => if x \in C then f x else g x).
have rest x : x \in A -> x \notin C -> x \in A :\: C by rewrite inE => -> ->.
have apart x z : x \in C -> z \in A :\: C -> f x <> g z.
  by move=> /fP[_ /setIP[_ fx]] /gP[_ /setDP[_ gz]] same; rewrite -same fx in gz.
split=> [x z /rest xA /rest zA|x /rest xA].
  case: ifPn => [xC|/xA x']; case: ifPn => [zC|/zA z']; [exact: f_inj| | |exact: g_inj].
    by move/(apart _ _ xC z').
  by move/esym/(apart _ _ zC x').
by case: ifPn => [/fP[? /setIP[]]|/xA/gP[? /setDP[]]].
Qed.

(** Halmos and Vaughan's induction: split at a tight set, or else match one vertex at will.
    [y0] is only the value of the matching outside A. *)
Theorem hall_within (y0 : Y) A B :
  (forall C, C \subset A -> #|C| <= #|partners C :&: B|) -> exists f, matches f A B.
Proof.
have [n] := ubnP #|A|; elim: n A B => // n IH A B /ltnSE small roomy.
have [->|[x xA]] := set_0Vmem A; first by exists (fun=> y0); split=> ?; rewrite inE.
have [C /and3P[C0 CA tight]|slack] :=
  pickP (fun C => [&& C != set0, C \proper A & #|partners C :&: B| <= #|C|]).
  have sCA := proper_sub CA.
  have [||f fP] := IH C (B :&: partners C); first exact: leq_trans (proper_card CA) small.
    move=> D DC; apply: leq_trans (roomy D (subset_trans DC sCA)) (subset_leq_card _).
    by rewrite setIA subsetI subxx -(setUidPr DC) partnersU subIset // subsetUl.
  have [||g gP] := IH (A :\: C) (B :\: partners C); last exact: matches_join fP gP.
    by rewrite cardsDS //; move: C0 (proper_card CA) small; rewrite -card_gt0; clear; lia.
  move=> D /subsetDP[DA DC]; have := roomy (D :|: C); rewrite subUset DA => /(_ sCA).
  rewrite cardsU (disjoint_setI0 DC) cards0 subn0 -(cardsID (partners C) (_ :&: B)) partnersU.
  rewrite setIAC [_ :&: partners C](setIidPr (subsetUr _ _)) -setIDA setIUl.
  rewrite (setIDA (partners C)) (setDIl (partners C)) setDv set0I setU0 => le.
  by rewrite -(leq_add2r #|C|) (leq_trans le) // addnC leq_add2l.
have /card_gt0P[y /setIP[/partnersP[_ /set1P-> xy] yB]] : 0 < #|partners [set x] :&: B|.
  by rewrite -(cards1 x) roomy ?sub1set.
have [||g gP] := IH (A :\ x) (B :\ y); first by rewrite (cardsD1 x) xA in small.
  move=> D DA; have [->|D0] := eqVneq D set0; first by rewrite cards0.
  move/negbT: (slack D); rewrite D0 (sub_proper_trans DA (properD1 xA)) -ltnNge setIDA.
  by rewrite (cardsD1 y (_ :&: B)); case: (_ \in _) => // /ltnW.
apply: (@matches_join (fun=> y) _ _ _ _ _ _ gP).
by split=> [? ? /set1P-> /set1P->|? /set1P->]; rewrite // !inE yB eqxx.
Qed.

Corollary hall (y0 : Y) A : (forall C, C \subset A -> #|C| <= #|partners C|) ->
  exists2 f, {in A &, injective f} & {in A, forall x, r x (f x)}.
Proof.
move=> roomy; have [C /roomy|f [f_inj fP]] := @hall_within y0 A setT; first by rewrite setIT.
by exists f => // x /fP[].
Qed.
End Hall.
