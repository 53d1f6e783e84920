(** Best packings, and the turns that lead from one to another. Steps 2 and 3 of Theorem B. *)
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics graphs.Optima packing.Largest.
Set Implicit Arguments.
Unset Strict Implicit.

Section Turns.
Variables (T : finType) (G : graph T).
Implicit Types (f g o r s u v : T) (e t : {set T}) (S W : {set {set T}}).

Definition best S := largest G S /\ forall S', largest G S' -> #|cover S'| <= #|cover S|.
Definition private S u := forall t t', t \in S -> t' \in S -> u \in t -> u \in t' -> t = t'.

Lemma best_exists : exists S, best S.
Proof.
have [S0 pS0 size] := nu_attained G.
have [|S /andP lS most] := @arg_maxnP _ S0 (fun S => packing G S && (nu G <= #|S|))
  (fun S => #|cover S|); first by rewrite pS0 size /=.
by exists S; split=> // S' /andP/most.
Qed.

Lemma best_triangle S t : best S -> t \in S -> triangle G t.
Proof. by case=> -[pS _] _; apply: packing_triangle. Qed.

Lemma coverS S W : W \subset S -> cover W \subset cover S.
Proof. by move/subsetP=> sub; apply/bigcupsP => t /sub; apply: bigcup_sup. Qed.

(** Step 2. If o stayed packed, the turn would gain the vertex f. *)
Lemma turn S f t o : best S -> f \notin cover S -> t \in S -> o \in t -> spans G f (t :\ o) ->
  let S' := (f |: t :\ o) |: S :\ t in best S' /\ o \notin cover S'.
Proof.
move=> bS fS tS ot fe S'; have [lS most] := bS.
have lS' : largest G S'.
  exact: trade lS tS (opposite_side (best_triangle bS tS) ot) fe (free_loose fS).
have : #|f |: cover S| <= #|o |: cover S'|.
  apply/subset_leq_card/subsetP => u uS; rewrite in_setU1; case: eqVneq => //= uo.
  case/setU1P: uS => [->|/coverP[t' t'S ut']]; first exact: in_cover (setU11 _ _) (setU11 _ _).
  have [same|other] := eqVneq t' t.
    by apply: in_cover (setU11 _ _) _; rewrite !inE uo -same ut' orbT.
  by apply: in_cover ut'; rewrite !inE other t'S orbT.
rewrite !cardsU1 fS; case: (o \in _) => [|more]; first by rewrite ltnNge most.
by split=> //; split=> // S'' /most/leq_trans; apply.
Qed.

(** Turns that start at the free vertex f, and use each triangle of W at most once, free r. *)
Inductive frees f : {set {set T}} -> T -> Prop :=
  | frees_self W : frees f W f
  | frees_turn W t o r :
      t \in W -> frees f (W :\ t) r -> o \in t -> spans G r (t :\ o) -> frees f W o.

Lemma freesS f W W' r : W \subset W' -> frees f W r -> frees f W' r.
Proof.
move=> + fr; elim: fr W' => [? ? _|{}W t o {}r tW _ IH ot re W' sub]; first exact: frees_self.
exact: frees_turn (subsetP sub t tW) (IH _ (setSD _ sub)) ot re.
Qed.

Lemma freed_among f W r : frees f W r -> r \in f |: cover W.
Proof. by case=> [?|? t o ? tW _ ot _]; [apply: setU11 | apply/setU1r/(in_cover tW)]. Qed.

Record repacked S f W r S' : Prop := {
  repacked_best : best S';
  repacked_free : r \notin cover S';
  repacked_kept : forall t, t \in S -> t \notin W -> t \in S';
  repacked_new : forall t, t \in S' -> t \in S \/ t \subset f |: cover W;
  repacked_private : forall u, private S' u -> private S u }.

Lemma repack S f W r : best S -> f \notin cover S -> W \subset S -> frees f W r ->
  exists S', repacked S f W r S'.
Proof.
move=> bS fS + fr; elim: fr => [? _|{}W t o {}r tW fr IH ot re WS].
  by exists S; split=> //; left.
have [S1 [bS1 rS1 kept new priv]] := IH (subset_trans (subD1set W t) WS).
have tS1 : t \in S1 by rewrite kept ?setD11 ?(subsetP WS).
have [bS2 oS2] := turn bS1 rS1 tS1 ot re; set S2 := _ |: _ in bS2 oS2.
have stays t' : t' \in S1 -> t' != t -> t' \in S2 by rewrite !inE => -> ->; rewrite orbT.
have grows : f |: cover (W :\ t) \subset f |: cover W by apply/setUS/coverS/subD1set.
exists S2; split=> // [t' t'S t'W|t'|u priv2].
- apply: stays; last by apply: contraNneq t'W => ->.
  by rewrite kept // inE (negbTE t'W) andbF.
- case/setU1P => [->|/setD1P[_ /new[|/subset_trans]]]; [right | by left | by right; auto].
  rewrite subUset sub1set (subsetP grows _ (freed_among fr)).
  by apply/subsetP => u /setD1P[_ /(in_cover tW)/setU1r].
have only t' : t' \in S1 -> u \in t' -> u \in t -> t' = t.
  move=> t'S1 ut' ut; case: (eqVneq t' t) => // /(stays _ t'S1) t'S2.
  have uo : u != o by apply: contraNneq oS2 => <-; apply: in_cover ut'.
  case/negP: rS1; apply: (in_cover t'S1).
  by rewrite (priv2 t' _ t'S2 (setU11 _ _) ut') !inE ?eqxx // uo ut orbT.
apply: priv => a b aS1 bS1' ua ub; have [ut|ut] := boolP (u \in t).
  by rewrite (only a) // (only b).
by apply: priv2; rewrite // stays //; apply: contraNneq ut => <-.
Qed.

Lemma freed_private S f W r : best S -> f \notin cover S -> W \subset S -> frees f W r ->
  private S r.
Proof.
move=> bS fS WS /(repack bS fS WS)[S' [_ rS' _ _]]; apply=> t ? tS' _ rt.
by case/negP: rS'; apply: in_cover rt.
Qed.

Lemma freed_within S f W r t : best S -> f \notin cover S -> W \subset S -> frees f W r ->
  t \in S -> r \in t -> t \in W.
Proof.
move=> bS fS WS /(repack bS fS WS)[S' [_ rS' kept _ _]] tS rt.
by apply: contraNT rS' => /(kept t tS)/in_cover; apply.
Qed.

(** Turns from two free vertices, in different triangles, can be made at once. *)
Lemma free_together S f g W W' r s : best S -> f \notin cover S -> g \notin cover S -> f != g ->
  W \subset S -> W' \subset S -> [disjoint W & W'] -> frees f W r -> frees g W' s ->
  exists S', [/\ best S', r \notin cover S', s \notin cover S', r != s &
                 forall t, t \in S -> t \notin W -> t \notin W' -> t \in S'].
Proof.
move=> bS fS gS fg WS W'S apart fr gs; have [S1 [bS1 rS1 kept1 new1 _]] := repack bS fS WS fr.
have gW : g \notin f |: cover W.
  by rewrite in_setU1 negb_or eq_sym fg (contra (subsetP (coverS WS) g)).
have gS1 : g \notin cover S1.
  by apply/coverP => -[t /new1[/in_cover tS /tS|/subsetP tW /tW]]; apply/negP.
have W'S1 : W' \subset S1.
  by apply/subsetP => t tW'; rewrite kept1 ?(subsetP W'S) ?(disjointFl apart).
have rW' : r \notin g |: cover W'.
  rewrite in_setU1 negb_or (contra (subsetP (coverS W'S1) r)) // andbT.
  by apply: contraNneq gW => <-; apply: freed_among fr.
have [S2 [bS2 sS2 kept2 new2 _]] := repack bS1 gS1 W'S1 gs; exists S2; split; auto.
  by apply/coverP => -[t /new2[/in_cover tS /tS|/subsetP tW /tW]]; apply/negP.
by apply: contraNneq rW' => ->; apply: freed_among gs.
Qed.

Hypotheses (simpleG : simple G) (irr : irreducible Packing G).

(** Step 3. A free vertex that spans two sides makes all three corners private. *)
Lemma one_labeled_side S f g t e e' : best S -> f \notin cover S -> g \notin cover S ->
  t \in S -> e \in sides t -> e' \in sides t -> spans G f e -> spans G g e' -> e' = e.
Proof.
move=> bS fS gS tS et e't fe ge'; have tG := best_triangle bS tS.
have [gf|] := eqVneq g f; last first.
  exact: loose_spanners bS.1 tS et e't fe ge' (free_loose fS) (free_loose gS).
case: (eqVneq e' e) => // other; rewrite {g gS}gf in ge'.
have fu u : u \in t -> adjacent G f u.
  have <- : e' :|: e = t.
    apply/eqP; rewrite eqEcard subUset !side_sub // (card_triangle tG) -(card_side et).
    apply/proper_card/properUr; apply: contra other => sub.
    by rewrite eqEcard sub (card_side et) (card_side e't).
  by case/setUP; apply: spans_adjacent.
have priv u : u \in t -> private S u.
  move=> ut; apply: (freed_private bS fS (subxx S) (frees_turn tS (frees_self _ _) ut _)).
  have /sidesP[a [b [ab a_t bt ->]]] := opposite_side tG ut.
  by rewrite spans2 // !fu // (triangle_adjacent tG).
case: (no_sole_spanner simpleG irr tG (contra (in_cover tS) fS) et fe) => d d' v dt d't vt fd vd'.
apply: (loose_spanners bS.1 tS dt d't fd vd' (free_loose fS)) => u t' /(in_side d't) ut t'S ut'.
by rewrite (priv u ut t' t).
Qed.
End Turns.
