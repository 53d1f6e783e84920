(** The rules of Statements.v on lists. [absentP] decides whether a rule allows nothing, and
    [effect_allowed] says that a move which [effect_of] accepts is one that its rule allows. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Statements graphs.Basics kernels.Actions.
From Trikernel Require Export compute.Rules.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma imset_by (R : eqType) (X Y : finType) (f : R -> X) (g : X -> Y) s :
  g @: set_by f s = set_by (g \o f) s.
Proof.
apply/setP => y; apply/imsetP/set_byP => [[_ /set_byP[a ? ->] ->]|[a ? ->]]; first by exists a.
by exists (f a); rewrite ?set_by_f.
Qed.

Lemma image_vset (T T' : finType) (f : T -> T') c : f @: vset c = vset (map f c).
Proof. by rewrite imset_by /vset /set_by map_id. Qed.

Lemma image_fam (R : eqType) (X T : finType) (f : R -> X) (g : X -> {set T}) h s :
  (forall a, g (f a) = vset (h a)) -> g @: set_by f s = fam (map h s).
Proof. by move=> same; rewrite imset_by /fam /set_by -map_comp (@eq_map _ _ _ (@vset T \o h)). Qed.

Lemma image_graph (T T' : finType) (f : T -> T') vs es :
  Graph (f @: vset vs) [set f @: e | e : {set T} in fam es] = graph_of (map f vs) (map (map f) es).
Proof. by rewrite image_vset (image_fam (h := map f)) // => e; apply: image_vset. Qed.

Section Moves.
Variables (T : finType) (names : nat) (p : problem) (vs : seq T) (es : seq (seq T)).
Variables (k : Z) (ss : seq (seq T)).
Implicit Types (u v : T) (c e t : seq T) (old new hs : seq (seq T)).
Local Notation G := (graph_of vs es).
Local Notation count_v := (distinct same_vertex).
Local Notation count_s := (distinct same_set).
Local Coercion Z.of_nat : nat >-> Z.
Hypotheses (simpleG : simple G) (enough : #|T| <= names).

Definition components_l := [seq dfs (neighbors_l vs es) names [::] v | v <- vs].

Lemma componentsE : components G = fam components_l.
Proof.
apply: image_fam => v; apply/setP => u; rewrite in_vset inE.
have same : adjacent G =2 grel (neighbors_l vs es).
  by move=> a b; rewrite -in_neighbors (neighborsE simpleG) in_vset.
rewrite (eq_connect same); apply/connectP/dfs_pathP; rewrite ?card0 //.
  by case=> walk; case/shortenP => {}walk ? _ _ ?; exists walk; rewrite // disjoint_sym disjoint0.
by case=> walk; exists walk.
Qed.

Definition split_edges v c v' :=
  minus same_set es [seq [:: v; u] | u <- c] ++ [seq [:: v'; u] | u <- c].

Lemma split_offE v c v' : split_off G v (vset c) v' = graph_of (v' :: vs) (split_edges v c v').
Proof.
have star x : [set [set x; u] | u in vset c] = fam [seq [:: x; u] | u <- c].
  by apply: image_fam => u; apply: vset2.
by rewrite /split_off !star /= vset_cons famD famU.
Qed.

Definition glued_l v c u := if u \in c then v else u.

Lemma glueE v c : glue G v (vset c) = graph_of (map (glued_l v c) vs) (map (map (glued_l v c)) es).
Proof.
have same : (fun u => if u \in vset c then v else u) =1 glued_l v c by move=> u; rewrite in_vset.
by rewrite /glue /= image_graph (eq_map same) (eq_map (eq_map same)).
Qed.

Definition odd_crown_l q hs (xs : seq (seq (seq T))) := packing_l es q &> (0 < count_s q) &>
  every (fun t => apart same_set (sides_l t) (edges_l q) || ~~ apart same_set (sides_l t) hs ||
    has (fun x : seq (seq T) => 1 < count_s (meet same_set (sides_l t) x)) xs) (triangles vs es) &>
  (count_s hs + sumn [seq (count_s x)./2 | x <- xs] <= count_s q).

Lemma odd_crown_listed q hs xs :
  odd_crown_l q hs xs -> odd_crown G (fam q) (fam hs) (map (@fam T) xs).
Proof.
case/and4P => packs some; rewrite everyE => /allP counted room.
split; rewrite ?packingE -?card_gt0 ?fam_card //; last first.
  by rewrite big_map; under eq_bigr do rewrite fam_card; rewrite sumnE big_map in room.
move=> t; rewrite (trianglesE simpleG) => /set_byP[c /counted + ->]; rewrite !setsE.
case: apart => //= /orP[|/hasP[x listed two]] => [|_]; first by left.
by right; exists (fam x); rewrite ?map_f // !setsE.
Qed.

Local Notation n := (count_v vs).
Local Notation c_l := (count_s components_l).

Definition absent_l r := match r with
  | Rule1 => (if p is Packing then 0 <? k else 0 <=? k)%Z && (n != 0)
  | Rule2 => ~~ applies_l vs es ss 2 | Rule3 => ~~ applies_l vs es ss 3
  | Rule4 => ~~ applies_l vs es ss 4 | Rule6 => ~~ applies_l vs es ss 6
  | Rule7 => ~~ applies_l vs es ss 7 | Rule8 => ~~ applies_l vs es ss 8
  | Rule9 => ~~ applies_l vs es ss 9
  | Rule5 => (count_s ss <=? k)%Z
  | Greedy => maximal_l vs es ss
  | AnyCrown => ~~ some_crown vs es xpredT
  | AnyCap => ~~ some_cap vs es
  | TheoremA => (n <=? 2 * k)%Z
  | TheoremB => (2 * (n - c_l) <=? 5 * (k - 1))%Z
  | GlueUp => c_l <= 1
  | AnyOddCrown | BetterPacking => n <= 2 * count_s ss + c_l
  | EnoughPacked => (count_s ss <? k)%Z end.

Lemma absentP r : reflect (absent p G k (fam ss) r) (absent_l r).
Proof.
case: r; rewrite /absent /absent_l ?componentsE ?[#|V G|]vset_card ?fam_card; first
  [exact: negPP (appliesP simpleG _ _) | exact: Z.leb_spec0 | exact: Z.ltb_spec0 | exact: idP |
    idtac].
- apply: (andPP _ (negPP eqP)).
  by case: (p); apply: (iffP idP); rewrite /is_true ?Z.ltb_lt ?Z.leb_le.
- exact: maximalP.
- exact: negPP (any_crownP simpleG).
exact: negPP (some_capP simpleG).
Qed.

(** What a rule is applied to. *)
Inductive site := Nowhere | OnVertex v | OnSet c | OnPart v c v' | OnSwap old new | OnStar v c
  | OnOddCrown of seq (seq T) & seq (seq T) & seq (seq (seq T)).
Inductive effect := Said of bool | Reduced of seq T & seq (seq T) & nat | Repacked of seq (seq T)
  | Ended of seq T & seq (seq T).

Definition action_of f := match f with
  | Said yes => Say yes | Reduced vs' es' d => Reduce (graph_of vs' es') d
  | Repacked ss' => Repack (fam ss') | Ended vs' es' => EndAt (graph_of vs' es') end.

Definition deleted c hs :=
  Reduced (minus same_vertex vs c) [seq e <- minus same_set es hs | apart same_vertex e c].
Local Notation "test ~> f" := (if test then Some f else None) (at level 80).

Definition effect_of r place :=
  let packs := if p is Packing then true else false in
  let sized old new i j := swap_l es ss old new &> (count_s old == i) &> (count_s new == j) in
  let swapped old new := Repacked (minus same_set ss old ++ new) in
  let crown_gone c := deleted c (span_l es c) (count_s (span_l es c)) in
  match r, place with
  | Rule1, _ => if (if packs then k <=? 0 else k <? 0)%Z then Some (Said packs)
      else (n == 0) ~> Said (~~ packs)
  | Rule2, OnVertex v => idle_vertex_l vs es v ~> deleted [:: v] [::] 0
  | Rule2, OnSet e => idle_edge_l vs es e ~> deleted [::] [:: e] 0
  | Rule3, OnSet c => lone_k4_l vs es c ~> deleted [::] (sides_l c) (if p is Packing then 1 else 2)
  | Rule4, OnPart v c v' =>
      splits_l vs es v c && (v' \notin vs) ~> Reduced (v' :: vs) (split_edges v c v') 0
  | Greedy, OnSwap _ new => swap_l es ss [::] new && (0 < count_s new) ~> Repacked (ss ++ new)
  | Rule5, _ => (k <? count_s ss)%Z ~> Said packs
  | Rule6, OnSwap old new => sized old new 1 2 ~> swapped old new
  | Rule7, OnSwap old new => sized old new 2 3 ~> swapped old new
  | Rule8, OnSwap old new => sized old new 2 2 && wider_l vs ss old new ~> swapped old new
  | Rule9, OnSet c => let L := labeled_l vs es ss in
      [&& matched_crown_l vs es c, apart same_vertex c (flatten L)
        & included same_set (span_l es c) L] ~> crown_gone c
  | AnyCrown, OnSet c => matched_crown_l vs es c ~> crown_gone c
  | AnyCap, OnStar x t => cap_l vs es t x ~> deleted [::] (sides_l t) 1
  | TheoremA, _ => (2 * k <? n)%Z ~> Said false
  | TheoremB, _ => (5 * (k - 1) <? 2 * (n - c_l))%Z ~> Said true
  | GlueUp, OnStar v c => [&& 1 < c_l, v \in c, included same_vertex c vs
        & every (fun K => count_v (meet same_vertex K c) == 1) components_l] ~>
      Ended (map (glued_l v c) vs) (map (map (glued_l v c)) es)
  | AnyOddCrown, OnOddCrown q hs xs =>
      (2 * count_s ss + c_l < n) && odd_crown_l q hs xs ~> deleted [::] (edges_l q) (count_s q)
  | BetterPacking, OnSwap _ new =>
      [&& 2 * count_s ss + c_l < n, packing_l es new & count_s ss < count_s new] ~> Repacked new
  | EnoughPacked, _ => (k <=? count_s ss)%Z ~> Said true
  | _, _ => None end.

Lemma effect_allowed r place f :
  effect_of r place = Some f -> allows p G k (fam ss) r (action_of f).
Proof.
have when (Q : effect -> Prop) (test : bool) g : (test -> Q g) -> (test ~> g) = Some f -> Q f.
  by case: test => // + [<-]; apply.
have gone c hs d : action_of (deleted c hs d) = Reduce (delete G (vset c) (fam hs)) d.
  by rewrite deleteE.
have swapped old new :
    action_of (Repacked (minus same_set ss old ++ new)) = Repack (fam ss :\: fam old :|: fam new).
  by rewrite famD famU.
have order : #|V G| = n by apply: vset_card.
case: r; rewrite /effect_of; first 1 last.
all: first [clear place | case: place => [|v|c|v c v'|old new|v c|q hs xs]; try discriminate].
all: try (apply: (when (fun f => allows _ _ _ _ _ (action_of f)));
  rewrite ?gone ?swapped -?vset0 -?fam0 -?vset1 -?fam1 -?sidesE -?edgesE -?fam_card -?(spanE vs)
    -?componentsE -?order).
- by move/(idle_vertexP simpleG); apply: DropVertex.
- by move/(idle_edgeP simpleG); apply: DropEdge.
- by move/(lone_k4P simpleG); apply: DropK4.
- case/andP => /(splitsP simpleG) vP new; rewrite /= -split_offE.
  by apply: SplitOff; rewrite // in_vset.
- by move/Z.ltb_lt; apply: OverK.
- by case/and3P => /(swapP vs) ? /eqP ? /eqP ?; apply: Swap12.
- by case/and3P => /(swapP vs) ? /eqP ? /eqP ?; apply: Swap23.
- case/andP => /and3P[/(swapP vs) ? /eqP ? /eqP ?] /andP[? ?].
  by apply: Swap22; split; rewrite // ?freeE !setsE.
- case/and3P => /(matched_crownP simpleG) ? ? ?.
  by apply: DropLabeled; split; rewrite // labeledE ?spanE !setsE.
- case/andP => /(swapP vs); rewrite -fam0 card_gt0 /= -famU; exact: AddSome.
- by move/(matched_crownP simpleG); apply: DropCrown.
- by move/(capP simpleG); apply: DropCap.
- by move/Z.ltb_lt; apply: OverA.
- by move/Z.ltb_lt; apply: OverB.
- case/and4P => ? ? ?; rewrite everyE => /allP one; rewrite /= -glueE.
  apply: OneOfEach; rewrite ?in_vset ?vset_sub // componentsE => _ /set_byP[K /one/eqP <- ->].
  by rewrite !setsE.
- by case/andP => large /odd_crown_listed; apply: DropOdd.
- by case/and3P => ? ? ?; apply: Improve; rewrite ?packingE //; apply: Or31.
- by move/Z.leb_le; apply: AtLeastK.
rewrite -order; case: (p).
  by case: Z.leb_spec => sign; last case: eqP => // ?; case=> <-; constructor.
by case: Z.ltb_spec => sign; last case: eqP => // ?; case=> <-; constructor.
Qed.
End Moves.
