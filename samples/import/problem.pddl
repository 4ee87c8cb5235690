; For domain.pddl. A shortest plan has five steps.
(define (problem two-towns)
  (:domain trucks)
  (:objects port hill lake - town)
  (:init (dealer port) (road port hill) (road hill lake))
  (:goal (exists (?a ?b - truck) (and (at ?a hill) (at ?b lake)))))
