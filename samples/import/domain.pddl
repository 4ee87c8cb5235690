; Trucks are bought at a dealer, and drive along roads.
(define (domain trucks)
  (:requirements :strips :typing)
  (:types truck town)
  (:predicates (at ?t - truck ?x - town) (road ?x ?y - town) (dealer ?x - town))
  (:action buy
    :parameters (?x - town)
    :precondition (dealer ?x)
    :effect (:new (?t - truck) (at ?t ?x)))
  (:action drive
    :parameters (?t - truck ?x ?y - town)
    :precondition (and (at ?t ?x) (road ?x ?y))
    :effect (and (not (at ?t ?x)) (at ?t ?y))))
