(** Any two moves can be joined: after one, a single move does what is left of the other. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics core.Moves.
Set Implicit Arguments.
Unset Strict Implicit.

(** Each member of A has a partner in B, and no two have the same. *)
Lemma card_le_partners (X Y : finType) (r : X -> Y -> bool) (A : {set X}) (B : {set Y}) :
  {in A, forall x, exists2 y, y \in B & r x y} ->
  (forall x x' y, x \in A -> x' \in A -> r x y -> r x' y -> x = x') -> #|A| <= #|B|.
Proof.
move=> some own; pose f x := [pick y in B | r x y].
have fP x : x \in A -> exists y, [/\ f x = Some y, y \in B & r x y].
  case/some => y yB xy; rewrite /f; case: pickP => [z /andP[]|/(_ y)]; first by exists z.
  by rewrite yB xy.
rewrite -(card_imset B Some_inj) -(@card_in_imset _ _ f).
  by apply/subset_leq_card/subsetP => _ /imsetP[x /fP[y [-> yB _]] ->]; apply: imset_f.
move=> x x' /[dup] xA /fP[y [-> _ xy]] /[dup] x'A /fP[z [-> _ x'z]] [yz].
by apply: own xy _; rewrite ?yz.
Qed.

Section Joining.
Variables (T : finType) (p : problem) (D : {set T * T * T}).
Hypothesis stateD : state D.
Implicit Types (a b c u v w : T) (B K e : {set T}) (H X Y Z : {set {set T}}).
Implicit Type owns : {set T} -> T -> T -> bool.

Definition joins X Y := exists2 Z, move p (cut D X) Z & cut (cut D X) Z = cut (cut D X) Y.

Lemma nothing_left X Y :
  (forall a b c, (a, b, c) \in D -> spares X a b c -> spares Y a b c) -> joins X Y.
Proof.
move=> gone; exists set0; first exact: move0.
by apply: eq_cut => a b c /cutP[abc kept]; rewrite spares0 gone.
Qed.

(** A head survives X, but for edges Z that X leaves in no triangle, if its witness does. *)
Lemma head_survives X Z H owns : head D H owns ->
  (forall a b c, (a, b, c) \in cut D X -> [set a; b] \notin Z) ->
  (forall v u w, (v, u, w) \in D -> [set u; w] \in H :\: Z -> owns [set u; w] v u ->
     spares X v u w) ->
  joins X H.
Proof.
move=> headH /(all_spared (state_cut stateD (X := X))) dead kept; exists (H :\: Z); last first.
  by apply: eq_cut => a b c /dead/and3P[ab ac bc]; rewrite /spares !in_setD ab ac bc.
apply: (@CrownMove _ _ _ _ owns); split.
- by move=> e v u w /setDP[eH _] own /cutP[+ _]; apply: (spreads headH).
- move=> e v u w /setDP[eH _] own /[dup]/dead/and3P[_ _ uw] /cutP[vuw _].
  by rewrite in_setD uw (based headH eH own vuw).
- by move=> e e' v u /setDP[eH _] /setDP[e'H _]; apply: (one_owner headH).
- by move=> e e' v u /setDP[eH _] /setDP[e'H _]; apply: (one_way headH eH e'H).
move=> e /[dup] left /setDP[/(matched headH)[v [u [w [vuw def_e own]]]] _].
by exists v, u, w; rewrite in_cut vuw kept -?def_e.
Qed.

(** * Two crowns *)
Definition spoke H owns v u := [exists e in H, owns e v u].
(** The edges of H2 that have an end in the first crown. *)
Definition touched H1 owns1 H2 :=
  [set e in H2 | [exists v, exists u, (e == [set v; u]) && spoke H1 owns1 v u]].
(** The edges of H2 whose own vertex has a neighbor in the first crown. *)
Definition bordering H1 owns1 H2 owns2 := [set e in H2 |
  [exists t in D, owns2 e t.1.1 t.1.2 && spoke H1 owns1 t.1.2 t.1.1]].

Section TwoHeads.
Variables (H1 H2 : {set {set T}}) (owns1 owns2 : {set T} -> T -> T -> bool).
Hypotheses (head1 : head D H1 owns1) (head2 : head D H2 owns2).

Lemma touched_bordering : touched H1 owns1 H2 \subset bordering H1 owns1 H2 owns2.
Proof.
apply/subsetP => e /setIdP[+ /existsP[v /existsP[u /andP[/eqP def_e /exists_inP[f fH own1]]]]].
rewrite {}def_e => eH; have [z zvu own2] := apex stateD head2 eH.
rewrite inE eH; apply/exists_inP; exists (z, v, u); rewrite //= own2.
by apply/exists_inP; exists f; last apply: (spreads head1 fH own1 (rotate stateD zvu)).
Qed.

Lemma bordering_le : #|bordering H1 owns1 H2 owns2| <= #|touched H2 owns2 H1|.
Proof.
pose ends e f := [exists v, exists w, (f == [set v; w]) && owns2 e v w].
apply: (@card_le_partners _ _ ends) => [e|e e' f /setIdP[eH _] /setIdP[e'H _]].
  case/setIdP => eH /exists_inP[[[v u] w] vuw /= /andP[own2 /exists_inP[f fH own1]]].
  have own := spreads head2 eH own2 vuw; exists [set v; w].
    rewrite inE (based head1 fH own1 (swap12 stateD vuw)).
    by apply/existsP; exists v; apply/existsP; exists w; rewrite eqxx; apply/exists_inP; exists e.
  by apply/existsP; exists v; apply/existsP; exists w; rewrite eqxx.
case/existsP => v /existsP[w /andP[/eqP-> own]] /existsP[v' /existsP[w' /andP[]]].
rewrite eq_set2 => /orP[]/andP[/eqP<- /eqP<-]; first exact: (one_owner head2).
by case/(one_way head2 eH e'H own).
Qed.
End TwoHeads.

Lemma crown_after_crown H1 H2 owns1 owns2 : head D H1 owns1 -> head D H2 owns2 -> joins H1 H2.
Proof.
move=> head1 head2; have onto : touched H1 owns1 H2 = bordering H1 owns1 H2 owns2.
  apply/eqP; rewrite eqEcard touched_bordering //.
  apply: leq_trans (bordering_le head1 head2) (leq_trans _ (bordering_le head2 head1)).
  exact/subset_leq_card/touched_bordering.
apply: (head_survives (Z := H1 :|: touched H1 owns1 H2) head2) => [a b c|v u w vuw].
  case/cutP => abc /and3P[ab ac bc]; rewrite in_setU negb_or ab.
  apply/setIdP => -[_ /existsP[v /existsP[u /andP[+ /exists_inP[f fH]]]]].
  rewrite eq_set2 => /orP[]/andP[/eqP<- /eqP<-] /(based head1 fH) base.
    by rewrite (base c) in bc.
  by rewrite (base c (swap12 stateD abc)) in ac.
rewrite onto in_setD in_setU negb_or => /andP[/andP[out far] eH] own.
have safe x : owns2 [set u; w] v x -> [set v; x] \notin H1.
  move=> own2; apply: contra far => fH; have [z zvx own1] := apex stateD head1 fH.
  rewrite inE eH; apply/exists_inP; exists (v, z, x); first exact: swap12.
  by rewrite /= (spreads head2 eH own2 (rotate stateD zvx)); apply/exists_inP; exists [set v; x].
by rewrite /spares out !safe // (spreads head2 eH own vuw).
Qed.

(** * A cap or a lone K4, and another move *)
Variables K B : {set T}.
Hypothesis quadK : quad p D K B.
Let BK := subsetP (inner quadK).

Lemma quad_survives X : [disjoint sides K & X] -> joins X (sides B).
Proof.
move=> apart; exists (sides B) => //; have [K4 sub big full shut] := quadK.
apply: (@QuadMove _ _ _ K); split=> // [a b c aK bK cK ab ac bc|a b c /cutP[/shut] //].
by rewrite in_cut full // /spares !(disjointFr apart) // pair_in_sides; apply/and3P.
Qed.

Lemma quad_after_quad K' B' : quad p D K' B' -> joins (sides B') (sides B).
Proof.
move=> quadK'; have [/quad_survives //|/meetP[e]] := boolP [disjoint sides K & sides B'].
case/sidesP => a [b [ab aK bK ->]]; rewrite pair_in_sides => /and3P[_ aB bB].
have same : K = K'.
  apply/eqP; rewrite eqEcard (four quadK) (four quadK') andbT; apply/subsetP => c cK.
  have [<-|ac] := eqVneq a c; first exact: subsetP (inner quadK') _ aB.
  have [<-|bc] := eqVneq b c; first exact: subsetP (inner quadK') _ bB.
  exact: (sealed quadK' (complete quadK aK bK cK ab ac bc)).
by apply: nothing_left => u v w uvw; rewrite (quad_spares _ quadK) ?(quad_spares _ quadK') ?same.
Qed.

Lemma two_sealed v : exists b c, [/\ b \in B, c \in B, v != b, v != c & b != c].
Proof.
have /card_gt1P[b [c [/setD1P[bv bB] /setD1P[cv cB] bc]]] : 1 < #|B :\ v|.
  by move: (three_sealed quadK); rewrite (cardsD1 v B); case: (v \in B) => // /ltnW.
by exists b, c; rewrite !(eq_sym v).
Qed.

Variables (H : {set {set T}}) (owns : {set T} -> T -> T -> bool).
Hypothesis headH : head D H owns.

Lemma owns_around e v u w : e \in H -> owns e v u -> v \in K -> u \in K -> w \in K -> v != w ->
  owns e v w.
Proof.
move=> eH own vK uK wK vw; have [<- //|uw] := eqVneq u w.
apply: (spreads headH eH own (complete quadK _ _ _ _ _ _)) => //.
by apply/eqP => vu; rewrite vu in own; apply: (one_way headH eH eH own own).
Qed.

Lemma head_opposite e v u b c : e \in H -> owns e v u -> v \in K -> u \in K -> b \in K -> c \in K ->
  v != b -> v != c -> b != c -> [set b; c] \in H.
Proof.
move=> eH own vK uK bK cK vb vc bc.
exact: (based headH eH (owns_around eH own vK uK bK vb) (complete quadK vK bK cK vb vc bc)).
Qed.

(** A vertex of K that is in the crown is matched to an edge inside B. *)
Lemma owner_sealed e v u : e \in H -> owns e v u -> v \in K -> u \in K -> e \in sides B.
Proof.
move=> eH own vK uK; have [b [c [bB cB vb vc bc]]] := two_sealed v.
have fH := head_opposite eH own vK uK (BK bB) (BK cB) vb vc bc.
have [z /(rotate stateD) bcz own'] := apex stateD headH fH; have zK := sealed quadK bcz bB cB.
have [vz|vz] := eqVneq v z.
  rewrite -vz in own'; rewrite (one_owner headH eH fH (owns_around eH own vK uK (BK bB) vb) own').
  by rewrite pair_in_sides bc bB.
case: (one_way headH eH fH (owns_around eH own vK uK zK vz)).
by apply: owns_around fH own' zK (BK bB) vK _; rewrite eq_sym.
Qed.

Lemma crown_after_quad : joins (sides B) H.
Proof.
apply: (head_survives (Z := sides B) headH) => [a b c /cutP[_ /andP[]] //|v u w vuw].
case/setDP => eH out own; rewrite (quad_spares stateD quadK vuw).
by apply: contra out => /and3P[vK uK _]; apply: owner_sealed eH own vK uK.
Qed.

(** The head holds an edge inside B. Its spanner is in K, so all four triangles go. *)
Lemma quad_destroyed : ~~ [disjoint sides B & H] -> joins H (sides B).
Proof.
case/meetP => _ /sidesP[u [w [_ uB wB ->]]] eH; have [v vuw own] := apex stateD headH eH.
have vK := sealed quadK (rotate stateD vuw) uB wB.
have inH := head_opposite eH own vK (BK uB).
apply: nothing_left => a b c abc; rewrite (quad_spares stateD quadK abc).
have [ab ac bc] := corners_differ stateD abc; apply: contraL => /and3P[aK bK cK]; rewrite /spares.
have [va|va] := eqVneq v a; first by rewrite (inH b c) ?andbF ?va.
have [vb|vb] := eqVneq v b; first by rewrite (inH a c) ?andbF // vb.
by rewrite (inH a b).
Qed.

(** The head holds xa, with x outside B. Then a copy of a has degree 2, and is a crown. *)
Lemma quad_opened x a : [disjoint sides B & H] -> x \in K -> x \notin B -> a \in B ->
  [set a; x] \in H -> joins H (sides B).
Proof.
move=> apart xK xB aB axH; have [b [c [bB cB ab ac bc]]] := two_sealed a.
have def_K : K = x |: [set a; b; c].
  apply/esym/eqP; rewrite eqEcard !subUset !sub1set xK !BK //= (four quadK) cardsU1.
  have /eqP-> : #|[set a; b; c]| == 3 by rewrite cards3 ab ac.
  by case: set3P xB => // -[]->; rewrite ?aB ?bB ?cB.
have third u w : u \in [set b; c] -> (a, u, w) \in cut D H -> w \in [set b; c] /\ u != w.
  move=> ubc /cutP[auw /and3P[_ aw _]]; have [_ /negbTE aw' ->] := corners_differ stateD auw.
  have : w \in K by apply: (sealed quadK auw aB); case/set2P: ubc => ->.
  by rewrite def_K !inE (eq_sym w a) aw'; case: eqP aw => // ->; rewrite axH.
exists [set [set b; c]].
  apply: (@CrownMove _ _ _ _ (fun _ v u => (v == a) && (u \in [set b; c]))); split.
  - by move=> e v u w _ /andP[/eqP-> ubc] /(third _ _ ubc)[-> _]; rewrite eqxx.
  - move=> e v u w _ /andP[/eqP-> ubc] /(third _ _ ubc)[].
    by case/set2P: ubc => -> /set2P[]->; rewrite ?eqxx // in_set1 eq_set2 !eqxx ?orbT.
  - by move=> e e' v u /set1P-> /set1P->.
  - by move=> e e' v u _ _ /andP[/eqP-> _] /andP[_]; rewrite !inE (negbTE ab) (negbTE ac).
  move=> _ /set1P->; exists a, b, c; rewrite eqxx set21 in_cut (complete quadK) ?BK //.
  by rewrite /spares !(disjointFr apart) // pair_in_sides; apply/and3P.
apply: eq_cut => u v w /cutP[uvw kept]; apply/idP/idP => [|/and3P[uv uw vw]]; last first.
  have bcB : [set b; c] \in sides B by rewrite pair_in_sides bc bB.
  by rewrite /spares !in_set1; apply/and3P; split; [move: uv | move: uw | move: vw];
    apply: contraNneq => ->.
rewrite (quad_spares stateD quadK uvw); apply: contraL => /and3P[uK vK wK].
have : [&& [set u; v] != [set a; x], [set u; w] != [set a; x] & [set v; w] != [set a; x]].
  by case/and3P: kept => uv uw vw; apply/and3P; split; [move: uv | move: uw | move: vw];
    apply: contraNneq => ->.
have [] := corners_differ stateD uvw; rewrite /spares !in_set1 !eq_set2; rewrite def_K in uK vK wK.
by case/setU1P: uK => [|/set3P[]]->; case/setU1P: vK => [|/set3P[]]->; rewrite ?eqxx //= => _;
  case/setU1P: wK => [|/set3P[]]->; rewrite ?eqxx //= ?(orbT, andbF).
Qed.

Lemma quad_after_crown : joins H (sides B).
Proof.
have [apart|/quad_destroyed //] := boolP [disjoint sides B & H].
have [/quad_survives //|/meetP[_ /sidesP[a [x [ax aK xK ->]]] axH]] := boolP [disjoint sides K & H].
have /negbT := disjointFl apart axH; rewrite pair_in_sides ax /=.
case/orP: (one_unsealed quadK aK xK ax) => inB; rewrite inB ?andbT => out.
  exact: quad_opened apart xK out inB axH.
by apply: quad_opened apart aK out inB _; rewrite set2C.
Qed.
End Joining.

Theorem moves_join (T : finType) p (D : {set T * T * T}) X Y :
  state D -> move p D X -> move p D Y -> joins p D X Y.
Proof.
move=> stateD [H1 owns1 head1|K1 B1 quad1] [H2 owns2 head2|K2 B2 quad2].
- exact: crown_after_crown head1 head2.
- exact: quad_after_crown quad2 _ _ head1.
- exact: crown_after_quad quad1 _ _ head2.
- exact: quad_after_quad quad2 _ _ quad1.
Qed.

(** * So all orders of moves end in one state *)
Section Ends.
Variables (T : finType) (p : problem).
Implicit Types D F : {set T * T * T}.

Inductive moves D : {set T * T * T} -> Prop :=
  | NoMove : moves D D
  | OneMore F X : moves D F -> move p F X -> moves D (cut F X).
Definition final F := forall X, move p F X -> cut F X = F.

Lemma state_moves D F : moves D F -> state D -> state F.
Proof. by move=> + stateD; elim=> // F' X _ stateF _; apply: state_cut. Qed.

(** Follow the moves from D to F after X, one move behind them. *)
Lemma moves_follow D F X : state D -> moves D F -> move p D X ->
  exists2 Y, move p F Y & moves (cut D X) (cut F Y).
Proof.
move=> stateD + moveX; elim=> [|F' Z steps [Y moveY follow] moveZ].
  by exists X; last apply: NoMove.
have stateF := state_moves steps stateD.
have [Y' moveY' sameY] := moves_join stateF moveZ moveY; exists Y' => //.
by have [Z' moveZ' sameZ] := moves_join stateF moveY moveZ; rewrite sameY cutC -sameZ; constructor.
Qed.

Lemma moves_to_final D F F' : state D -> moves D F -> final F -> moves D F' -> moves F' F.
Proof.
move=> stateD toF finalF; elim=> // D' X steps onward moveX.
by have [Y /finalF->] := moves_follow (state_moves steps stateD) onward moveX.
Qed.

Theorem final_unique D F F' : state D -> moves D F -> final F -> moves D F' -> final F' -> F = F'.
Proof.
move=> stateD toF finalF toF' finalF'.
by elim: (moves_to_final stateD toF finalF toF') => // D' X _ -> /finalF'.
Qed.
End Ends.
