(** A graph with some vertices split has the same moves as the graph of its origins. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics rules.Split.
From Trikernel Require Import core.Claims core.Moves core.Origins core.RulesAsMoves.
Set Implicit Arguments.
Unset Strict Implicit.

Section Transfer.
Variables (T : finType) (p : problem) (G : graph T) (f : T -> T).
Hypothesis faithfulG : faithful G f.
Implicit Types (a b c u v w x : T) (B K e : {set T}) (H X : {set {set T}}).
Let simpleG := simple_copy faithfulG.
Local Notation D := (triples G).
Local Notation D0 := (triples (mapped_back G f)).
Local Notation triplesP := (triplesP simpleG).

Lemma head_back H owns : head D H owns -> exists owns0, head D0 (images f H) owns0.
Proof.
move=> headH; pose owns0 e0 v0 u0 := [exists e in H, exists v, exists u,
  [&& adjacent G v u, owns e v u, e0 == f @: e, v0 == f v & u0 == f u]].
have intro e v u : e \in H -> adjacent G v u -> owns e v u -> owns0 (f @: e) (f v) (f u).
  move=> eH vu own; apply/exists_inP; exists e => //.
  by apply/existsP; exists v; apply/existsP; exists u; rewrite vu own !eqxx.
have lift e0 v0 u0 : owns0 e0 v0 u0 -> exists e v u,
    [/\ e \in H, adjacent G v u, owns e v u, e0 = f @: e & v0 = f v /\ u0 = f u].
  case/exists_inP => e eH /existsP[v /existsP[u /and5P[vu own /eqP-> /eqP-> /eqP->]]].
  by exists e, v, u.
exists owns0; split.
- move=> e0 v0 u0 w0 _ /lift[e [v [u [eH vu own -> [-> ->]]]]].
  case/(lift_corner faithfulG vu) => w vuw ->.
  by apply: intro (spreads headH eH own vuw); case/triplesP: vuw.
- move=> e0 v0 u0 w0 _ /lift[e [v [u [eH vu own _ [-> ->]]]]] /(lift_corner faithfulG vu)[w vuw ->].
  by rewrite -imset2; apply/imset_f/(based headH eH own vuw).
- move=> e0 e0' v0 u0 _ _ /lift[e [v [u [eH vu own -> [-> ->]]]]].
  case/lift => e' [v' [u' [e'H vu' + -> [fv fu]]]].
  by have [<- <- /(one_owner headH eH e'H own)->] := same_spoke faithfulG vu vu' fv fu.
- move=> e0 e0' v0 u0 _ _ /lift[e [v [u [eH vu own _ [-> ->]]]]].
  case/lift => e' [u' [v' [e'H /[1!adjacentC] vu' + _ [fu fv]]]].
  by have [<- <- /(one_way headH eH e'H own)] := same_spoke faithfulG vu vu' fv fu.
move=> _ /imsetP[e eH ->]; have [v [u [w [vuw def_e own]]]] := matched headH eH.
exists (f v), (f u), (f w); rewrite -imset2 -def_e triple_back ?intro //.
by case/triplesP: vuw.
Qed.

Lemma lift_head H0 owns0 :
  head D0 H0 owns0 -> exists H owns, head D H owns /\ H0 \subset images f H.
Proof.
move=> head0; pose H := [set e in E G | f @: e \in H0].
have back := triple_back faithfulG.
exists H, (fun e v u => owns0 (f @: e) (f v) (f u)); split; first split.
- by move=> e v u w /setIdP[_ eH] own /back; apply: (spreads head0).
- move=> e v u w /setIdP[_ eH] own vuw; apply/setIdP; split; first by case/triplesP: vuw.
  by rewrite imset2 (based head0 eH own (back _ _ _ vuw)).
- move=> e e' v u /setIdP[eG eH] /setIdP[e'G e'H] own /(one_owner head0 eH e'H own).
  exact: (edges_apart faithfulG).
- by move=> e e' v u /setIdP[_ eH] /setIdP[_ e'H]; apply: (one_way head0 eH e'H).
- move=> e /setIdP[eG /(matched head0)[v0 [u0 [w0 [/(lift_triple faithfulG)[v [u [w]]]]]]]].
  case=> vuw -> -> -> def_e own; exists v, u, w; split=> //.
  by apply: (edges_apart faithfulG); rewrite //= ?imset2 //; case/triplesP: vuw.
apply/subsetP => e0 /[dup] /(matched head0)[v0 [u0 [w0 [/(lift_triple faithfulG)[v [u [w]]]]]]].
case=> /triplesP[_ _ uw] _ -> -> -> _; rewrite -imset2 => eH.
by apply/imset_f/setIdP.
Qed.

Lemma clique_injective K : sides K \subset E G -> {in K &, injective f}.
Proof.
move=> /subsetP KE a b aK bK; apply: contra_eq => ab.
by apply/(origins_differ faithfulG)/KE; rewrite pair_in_sides ab aK.
Qed.

Lemma sides_back B : {in B &, injective f} -> images f (sides B) = sides (f @: B).
Proof.
move=> inj; apply/setP => e0; apply/imsetP/idP => [[_ /sidesP[a [b [ab aB bB ->]]] ->]|].
  by rewrite imset2 pair_in_sides (inj_in_eq inj) ?ab ?imset_f.
case/sidesP => a0 [b0 [+ /imsetP[a aB def_a] /imsetP[b bB def_b] ->]].
rewrite def_a def_b (inj_in_eq inj) // => ab.
by exists [set a; b]; rewrite ?imset2 // pair_in_sides ab aB.
Qed.

Lemma quad_back K B : quad p D K B -> move p D0 (images f (sides B)).
Proof.
move=> quadK; have KE := quad_clique simpleG quadK; have injK := clique_injective KE.
have [K4 BK big full shut] := quadK; have injB := sub_in2 (subsetP BK) injK.
have differ a b : f a != f b -> a != b by apply: contra_neq => ->.
rewrite sides_back //; apply: (@QuadMove _ _ _ (f @: K)); split; rewrite ?card_in_imset ?imsetS //.
  move=> _ _ _ /imsetP[a aK ->] /imsetP[b bK ->] /imsetP[c cK ->] /differ ab /differ ac /differ bc.
  exact/(triple_back faithfulG)/full.
move=> a0 b0 c0 + /imsetP[a aB def_a] /imsetP[b bB def_b]; rewrite def_a def_b => abc.
have [/differ ab _ _] := corners_differ (state_triples (simple_back faithfulG)) abc.
have [|c /shut cK ->] := lift_corner faithfulG _ abc; last by rewrite imset_f ?cK.
by apply/(subsetP KE)/(subsetP (sidesS BK)); rewrite pair_in_sides ab aB.
Qed.

Lemma move_back X : move p D X -> move p D0 (images f X).
Proof. by case=> [H owns /head_back[owns0 /CrownMove]|K B /quad_back]. Qed.

(** Lift one edge ab. The other two vertices lift as its spanners, and are adjacent by way of a. *)
Lemma lift_clique K0 B0 : quad p D0 K0 B0 -> exists2 K, sides K \subset E G & K0 = f @: K.
Proof.
move=> quad0; have K4 := four quad0.
have /card_gt1P[a0 [b0 [aK bK ab0]]] : 1 < #|K0| by rewrite K4.
have abK : [set a0; b0] \subset K0 by rewrite subUset !sub1set aK.
have /cards2P[c0 [d0 [cd0 rest]]] : #|K0 :\: [set a0; b0]| == 2 by rewrite cardsDS // K4 cards2 ab0.
have other x : x \in [set c0; d0] -> [/\ x \in K0, a0 != x & b0 != x].
  by rewrite -rest !inE !(eq_sym x) => /andP[/norP[]].
have [[cK ac0 bc0] [dK ad0 bd0]] := (other _ (set21 _ _), other _ (set22 _ _)).
have [a [b [c [/triplesP[ab ac bc] fa fb fc]]]] :=
  lift_triple faithfulG (complete quad0 aK bK cK ab0 ac0 bc0).
have := complete quad0 aK bK dK ab0 ad0 bd0.
rewrite fa fb => /(lift_corner faithfulG ab)[d /triplesP[_ ad bd] fd].
have := complete quad0 aK cK dK ac0 ad0 cd0.
rewrite fa fc fd => /(lift_corner faithfulG ac)[d' /triplesP[_ ad' cd] fd'].
have [_ same] := same_spoke faithfulG ad ad' erefl fd'; rewrite -same in cd.
exists ([set a; b] :|: [set c; d]); last first.
  by rewrite imsetU !imset2 -fa -fb -fc -fd -rest -{1}(setIidPr abK) setID.
apply/subsetP => _ /sidesP[u [v [+ /setUP[]/set2P[]uE /setUP[]/set2P[]vE ->]]];
  by rewrite uE vE ?eqxx // set2C.
Qed.

Lemma lift_quad K0 B0 : quad p D0 K0 B0 -> exists K B, quad p D K B.
Proof.
move=> quad0; have [K KE def_K0] := lift_clique quad0; have injK := clique_injective KE.
have [K4 BK big _ shut] := quad0; rewrite def_K0 in K4 BK shut.
exists K, [set v in K | f v \in B0]; split; first by rewrite -(card_in_imset injK).
- by apply/subsetP => v /setIdP[].
- apply: leq_trans big (leq_trans (subset_leq_card _) (leq_imset_card f _)).
  by apply/subsetP => v0 /[dup]/(subsetP BK)/imsetP[v vK ->] vB; apply/imset_f/setIdP.
- exact: clique_complete.
move=> a b c abc /setIdP[aK aB] /setIdP[_ bB]; have /triplesP[_ ac _] := abc.
have /imsetP[c' c'K fc] := shut _ _ _ (triple_back faithfulG abc) aB bB.
have [|_ -> //] := same_spoke faithfulG ac (_ : adjacent G a c') erefl fc.
apply: (subsetP KE); rewrite pair_in_sides aK c'K !andbT.
by apply: contra_neq (origins_differ faithfulG ac) => ->.
Qed.

Lemma no_move_left X : fully_reduced p G -> move p D0 X -> X = set0.
Proof.
move=> done [H0 owns0 /lift_head[H [owns [/(no_head simpleG done.1)->]]]|K0 B0 /lift_quad[K [B]]].
  by rewrite /images imset0 subset0 => /eqP.
by case/(no_quad simpleG done).
Qed.
End Transfer.
