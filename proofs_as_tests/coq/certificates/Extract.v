(** The checker as OCaml. Numbers stay Coq's own binary ones; strings are only for messages. *)
From Coq Require Import BinInt Extraction ExtrOcamlBasic ExtrOcamlNativeString.
From Trikernel Require Checker.

Set Warnings "-extraction".
Extraction "driver/verified.ml" Checker.feed Z.add Z.mul Z.opp.
