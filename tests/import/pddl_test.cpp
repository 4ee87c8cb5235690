#include "tests/import/importing.h"

namespace nestor::test {
namespace {

using enum Severity;

std::string domain(const std::string& body)
{
    return "; a comment (\r\n(define (domain d) " + body + ")";
}

std::string problem(const std::string& body)
{
    return "(DEFINE (PROBLEM p) (:domain D) " + body + ")";
}

TEST(Pddl, ReadsAnyCaseAndKeepsNames)
{
    const Model model = importedModel(
        {problem("(:objects Attic hall yard) (:INIT (IN-ROOM attic) (door attic hall) (door hall yard))"
                 "(:goal (in-room YARD))"),
         domain("(:predicates (in-room?r) (door ?r ?r))"
                "(:action Walk-To :parameters(?a?b) :precondition (and (in-room ?A) (door ?a ?b) (and))"
                " :effect (and (not (in-room ?a)) (in-room ?b)))"
                "(:action wait :parameters () :precondition () :effect ())")});
    EXPECT_EQ(model.actions.at(0).name, "Walk_To");
    EXPECT_TRUE(findByName(model.constants, "Attic"));
    EXPECT_EQ(traceLength(model, "goal"), 2);
    EXPECT_EQ(stateCount(model), 3U);
}

TEST(Pddl, ACommaPartsNames)
{
    const Model model = importedModel(
        {domain("(:predicates (p ?x))"), problem("(:objects a,b, c ,d,) (:init) (:goal (p b))")});
    for (const char* name : {"a", "b", "c", "d"})
        EXPECT_TRUE(findByName(model.constants, name)) << name;
}

TEST(Pddl, AVariableRangesOverItsTypeOnly)
{
    const auto statesWhenMarking = [](const std::string& type) {
        return stateCount(importedModel(
            {domain("(:types car boat - vehicle duck - car duck - boat dock) (:constants d - duck)"
                    "(:predicates (marked ?v - (either vehicle dock)))"
                    "(:action mark :parameters (?x "
                    + type + ") :effect (marked ?x))"),
             problem("(:objects c1 c2 - car b - boat k - dock other) (:goal (and))")}));
    };
    EXPECT_EQ(statesWhenMarking("- duck"), 2U);
    EXPECT_EQ(statesWhenMarking("-boat"), 4U);
    EXPECT_EQ(statesWhenMarking("- car"), 8U);
    EXPECT_EQ(statesWhenMarking("- (either boat dock)"), 8U);
    EXPECT_EQ(statesWhenMarking("- vehicle"), 16U);
    EXPECT_EQ(statesWhenMarking(""), 64U);
}

TEST(Pddl, EffectsReadTheStateBeforeTheStep)
{
    const std::string lamps =
        domain(R"((:types lamp room) (:predicates (on ?l - lamp) (here ?l - lamp ?r - room))
        (:action flip :parameters (?r - room)
          :precondition (exists (?l - lamp) (and (here ?l ?r) (forall (?m - lamp) (imply (on ?m) (or (= ?m ?l) (not (here ?m ?r)))))))
          :effect (forall (?l - lamp) (when (here ?l ?r) (and (when (on ?l) (not (on ?l))) (when (not (on ?l)) (on ?l)))))))");
    const Model model = importedModel(
        {lamps, problem("(:objects a b c - lamp x y - room) (:init (here a x) (here b x) (here c y))"
                        "(:goal (forall (?l - lamp) (on ?l)))")});
    EXPECT_EQ(traceLength(model, "goal"), 2);
    EXPECT_EQ(stateCount(model), 4U);
}

TEST(Pddl, ACreatedObjectHasItsTypesAndLastsForGood)
{
    const Model model =
        importedModel({domain(R"((:types cake bun - food) (:predicates (eaten ?f - food) (iced ?f - food))
        (:action bake :effect (:new (?c - cake) (and)))
        (:action ice :parameters (?c - cake) :effect (iced ?c))
        (:action eat :parameters (?f - food) :precondition (iced ?f) :effect (eaten ?f)))"),
                       problem("(:objects b - bun) (:goal (exists (?f) (eaten ?f)))")});
    EXPECT_EQ(model.bound, 4);
    EXPECT_EQ(traceLength(model, "goal"), 3);
}

TEST(Pddl, WarnsOfCostsAndOfAnotherDomain)
{
    const std::string task =
        problem("(:init (= (total-cost) 0)) (:goal (p)) (:metric minimize (total-cost))");
    expectDiagnostic({task, domain("(:predicates (p)) (:functions (total-cost) - number)"
                                   "(:action a :effect (and (p) (increase (total-cost) 2)))")},
                     Warning, "ignored-costs", "increase");
    expectDiagnostic({domain(""), "(define (problem p) (:domain other) (:goal (and)))"}, Warning,
                     "other-domain", "other");
}

TEST(Pddl, ADerivedPredicateHoldsByAnyOfItsRules)
{
    const Model model = importedModel(
        {domain("(:types a b) (:predicates (p ?x) (q ?x) (ok ?x)) (:derived (ok ?x - a) (p ?x))"
                "(:derived (ok ?y - b) (and (p ?y) (q ?y)))"
                "(:action m :parameters (?x) :effect (p ?x)) (:action n :parameters (?x) :effect (q ?x))"),
         problem("(:objects x - a y - b) (:goal (forall (?z) (ok ?z)))")});
    EXPECT_EQ(traceLength(model, "goal"), 3);
}

TEST(Pddl, RefusesByNameAndPlace)
{
    const auto expectError = [](const std::string& body, std::string_view code, std::string_view place) {
        expectDiagnostic({problem("(:goal (and))"), domain("(:predicates (p) (q ?x)) " + body)}, Error, code,
                         place);
    };
    expectError("(:derived (r) (s)) (:derived (s) (not (r)))", "unsupported", "r) (s)");
    expectError("(:derived (p) (and)) (:action a :effect (p) )", "derived-fact", "p) )");
    expectError("(:durative-action a)", "unsupported", ":durative-action");
    expectError("(:action a :precondition (> (fuel) 1))", "unsupported", ">");
    expectError("(:action a :precondition (= (fuel) 1))", "unsupported", "fuel");
    expectError("(:action a :effect (increase (fuel) 1))", "unsupported", "increase");
    expectError("(:action a :effect (oneof (p) (and)))", "unsupported", "oneof");
    expectError("(:action a :effect (when (p) (:new (?n) (q ?n))))", "unsupported", ":new");
    expectError("(:action a :effect (:new (?n) (when (q ?n) (p))))", "unsupported", "when");
    expectError("(:action a :effect (q ?y))", "unknown-name", "?y");
    expectError("(:action a :effect (r1))", "unknown-name", "r1");
    expectError("(:action a :effect (q))", "arity", "q))");
    expectError("(:action a :parameters (?x - thing))", "unknown-type", "thing");
    expectError("(:action a :effect)", "pddl-syntax", ":action");
    expectError("(", "pddl-syntax", "(define");
    expectDiagnostic({domain("")}, Error, "missing-file", "");
    expectDiagnostic({problem("")}, Error, "missing-file", "");
    EXPECT_EQ(imported({domain(std::string(100'000, '('))}).diagnostics[0].at(0).code, "limit-nesting");
}

TEST(Pddl, NoTruncationOrLostCharacterCrashes)
{
    const std::string whole =
        domain("(:types a - b) (:predicates (p ?x - (either a))) (:action m :parameters (?x - a)"
               " :precondition (not (= ?x ?x)) :effect (forall (?y) (when (p ?y) (not (p ?x)))))")
        + problem("(:objects o - a) (:init (p o)) (:goal (imply (p o) (p o)))");
    ASSERT_TRUE(imported({whole}).text);
    for (size_t begin = 0; begin < whole.size(); ++begin) {
        for (const size_t length : {size_t{1}, size_t{2}, size_t{5}, size_t{7}, whole.size()}) {
            const Imported result = imported({std::string(whole).erase(begin, length)});
            EXPECT_NE(result.text.has_value(), hasErrors(result.diagnostics[0]));
        }
    }
}

} // namespace
} // namespace nestor::test
