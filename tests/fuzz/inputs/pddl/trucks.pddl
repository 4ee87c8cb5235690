; A domain, a form feed, and a problem.
(define (domain trucks) (:requirements :adl :action-costs)
  (:types truck van - vehicle depot) (:constants home - depot)
  (:predicates (at ?v - (either truck van) ?d - depot) (road ?a ?b - depot) (busy))
  (:functions (total-cost) - number)
  (:action buy :parameters (?d - depot) :precondition (not (busy)) :effect (:new (?t - truck) (at ?t ?d)))
  (:action drive :parameters (?v - vehicle ?a ?b - depot)
    :precondition (and (at ?v ?a) (or (road ?a ?b) (= ?b home)) (imply (busy) (exists (?w - van) (at ?w ?b))))
    :effect (and (not (at ?v ?a)) (at ?v ?b) (increase (total-cost) 1)
                 (forall (?w - van) (when (at ?w ?a) (not (at ?w ?a)))))))
(define (problem one) (:domain trucks) (:objects far - depot v - van)
  (:init (road home far) (at v home) (= (total-cost) 0))
  (:goal (forall (?v - van) (at ?v far))) (:metric minimize (total-cost)))
