#include "tests/import/diagrams.h"
#include "tests/import/importing.h"

namespace nestor::test {
namespace {

using namespace drawn;
using enum Severity;

/// The checks that do not pass, with a `?` after each whose verdict depends on the bound.
std::string faultsOf(const std::string& diagram, const std::string& more = {},
                     const ImportOptions& options = {})
{
    const Model model = importedModel({diagram}, options, more);
    std::string faults;
    for (const Check& check : model.checks) {
        const CheckResult result = checked(model, check.name, model.bound);
        if (result.verdict != Verdict::Pass)
            faults += (faults.empty() ? "" : " ") + check.name + (result.trace || result.exact ? "" : "?");
    }
    return faults;
}

std::string warningsOf(const std::string& diagram)
{
    std::string codes;
    const Imported result = imported({diagram});
    for (const Diagnostic& found : result.diagnostics[0])
        codes.append(codes.empty() ? "" : " ").append(found.code);
    return codes;
}

std::string event(const char* tag, const std::string& id, const std::string& trigger,
                  const std::string& attributes = {})
{
    return node(tag, id, "<" + trigger + "EventDefinition " + attributes + "/>");
}

std::string boundary(const std::string& id, const std::string& host, const std::string& definition,
                     bool interrupts = true)
{
    return node("boundaryEvent", id, definition,
                fmt::format("attachedToRef='{}' cancelActivity='{}'", host, interrupts));
}

std::string splitAndJoin(const std::string& split, const std::string& join)
{
    return process(node(split + "Gateway", "g") + node(join + "Gateway", "h")
                   + path("a b z", "s>g>a>h>z>e g>b>h"));
}

TEST(Bpmn, EachKindOfTaskIsOneActionNamedAfterItsLabel)
{
    for (const char* tag : {"task", "userTask", "manualTask", "serviceTask", "scriptTask", "businessRuleTask",
                            "sendTask", "receiveTask", "subProcess"}) {
        const std::string diagram =
            process(fmt::format("<{} id='a' name='Prüfe&#10;die  Ware?'/>", tag) + path("", "s>a>e"));
        const Model model = importedModel({diagram});
        EXPECT_TRUE(findByName(model.actions, "prüfe_die_ware")) << tag;
        EXPECT_EQ(traceLength(model, "can_prüfe_die_ware"), 1);
        EXPECT_EQ(stateCount(model), 4U);
        EXPECT_EQ(faultsOf(diagram) + warningsOf(diagram), "");
    }
}

TEST(Bpmn, LabelsStayText)
{
    const std::string diagram =
        process("<task id='a' name='} */ invariant x: false // &lt;b>&quot;'/>"
                "<task id='b' name='next'/><task id='c' name='next'/><task id='d' name='1'/>"
                "<task id='f' name='wait'/>"
                + path("", "s>a>b>c>d>f>e"));
    EXPECT_EQ(faultsOf(diagram), "");
    EXPECT_EQ(importedModel({diagram}).checks.size(), 8U);
    const std::string entity = "<!DOCTYPE definitions [<!ENTITY x 'secret'>]><definitions>"
                               + node("process", "p", "<task id='a' name='&x;'/>") + "</definitions>";
    EXPECT_EQ(imported({entity}).text.value().find("secret"), std::string::npos);
}

TEST(Bpmn, GatewaysMustMatch)
{
    for (const char* kind : {"exclusive", "parallel", "inclusive"}) {
        EXPECT_EQ(faultsOf(splitAndJoin(kind, kind)), "") << kind;
        EXPECT_EQ(faultsOf(splitAndJoin(kind, "inclusive")), "") << kind;
    }
    EXPECT_EQ(faultsOf(splitAndJoin("exclusive", "parallel")), "completes can_z");
    EXPECT_EQ(faultsOf(splitAndJoin("inclusive", "parallel")), "completes");
    EXPECT_EQ(faultsOf(splitAndJoin("parallel", "exclusive")), "safe proper_completion");
    EXPECT_EQ(faultsOf(splitAndJoin("inclusive", "exclusive")), "safe proper_completion");
    EXPECT_EQ(warningsOf(splitAndJoin("exclusive", "exclusive")), "free-choices");
    EXPECT_EQ(warningsOf(splitAndJoin("parallel", "parallel")), "");
}

TEST(Bpmn, ADefaultFlowIsTakenOnlyAlone)
{
    const std::string checks = "reachable both: to_a and to_b  reachable with_default: to_a and to_z  ";
    for (const char* tag : {"inclusiveGateway", "task"}) {
        EXPECT_EQ(faultsOf(process(node(tag, "g", {}, "default='g_z'") + node("startEvent", "s")
                                   + nodes("task", "a b z") + flows("s>g?a g?b g>z")),
                           checks),
                  "with_default");
    }
}

TEST(Bpmn, ATaskMergesAndForks)
{
    const std::string diagram = process(path("a b c z", "s>a>b>z>e a>c>z"));
    EXPECT_EQ(faultsOf(diagram), "safe proper_completion");
    // A rule on `z` must cover both ways into it.
    const Model model = importedModel({diagram});
    const RelationId after = findByName(model.relations, "to_e").value();
    for (const Action& action : model.actions)
        EXPECT_EQ(std::ranges::count(action.effects.at(0).additions, after, &Atom::relation),
                  action.name == "z" ? 1 : 0);
}

TEST(Bpmn, ALoopCompletesIfItCanBeLeft)
{
    const std::string gateway = node("exclusiveGateway", "g");
    EXPECT_EQ(faultsOf(process(gateway + path("a b", "s>a>g>e g>b>a"))), "");
    EXPECT_EQ(faultsOf(process(gateway + path("a b", "s>g>e g>a>b>a"))), "completes");
    EXPECT_EQ(faultsOf(process(gateway + node("parallelGateway", "h") + path("a", "s>a>g>a g>h>e e2>h")
                               + node("task", "e2"))),
              "completes can_e2");
}

TEST(Bpmn, AMarkedActivityRepeats)
{
    const auto diagram = [](const char* marker) {
        return process(node("task", "a", marker) + path("", "s>a>e"));
    };
    const std::string checks = "property at_most_once: always (fires a -> next always not fires a)  "
                               "property at_least_once: eventually fires a";
    EXPECT_EQ(faultsOf(diagram("<standardLoopCharacteristics/>"), checks), "at_most_once");
    EXPECT_EQ(faultsOf(diagram("<multiInstanceLoopCharacteristics/>"), checks), "at_most_once");
    EXPECT_EQ(faultsOf(diagram("<standardLoopCharacteristics testBefore='true'/>"), checks),
              "at_most_once at_least_once");
}

TEST(Bpmn, AProcessStartsByOneEventOrAtAllItsSources)
{
    EXPECT_EQ(faultsOf(process(event("startEvent", "t", "timer") + path("a", "s>a>e t>a"))), "");
    EXPECT_EQ(faultsOf(process(nodes("task", "a b z") + node("parallelGateway", "g") + flows("a>g>z b>g"))),
              "");
    const std::string forgotten = process(path("a b", "s>a>e b>e"));
    EXPECT_EQ(faultsOf(forgotten), "can_b");
    expectDiagnostic({forgotten}, Warning, "unconnected", "task id='b'");
}

TEST(Bpmn, MessagesAreAwaitedAndCounted)
{
    EXPECT_EQ(faultsOf(pools(path("a b", "s>a>b>e"), path("x y", "s2>x>y>e2", "2"), "a~x y~b")), "");
    EXPECT_EQ(faultsOf(pools(path("a b", "s>a>b>e"), path("x y", "s2>x>y>e2", "2"), "b~x y~a")),
              "completes can_a can_b can_x can_y");
    EXPECT_EQ(faultsOf(pools(path("a b", "s>a>b>e"), path("x", "s2>x>e2", "2"), "a~x b~x")),
              "no_message_left");
    // A task that asks and is answered sends first.
    EXPECT_EQ(faultsOf(pools(path("a", "s>a>e"), path("x y", "s2>x>y>e2", "2"), "a~x y~a")), "");
    EXPECT_EQ(faultsOf(pools(path("a b", "s>a>b>e"), "", "a~world world~b two~a")), "");
    EXPECT_FALSE(findByName(importedModel({process(path("a", "s>a>e"))}).checks, "no_message_left"));
}

TEST(Bpmn, AMessageStartsAnInstance)
{
    const std::string served = path("x", "s2>x>e2", "2");
    EXPECT_EQ(faultsOf(pools(node("exclusiveGateway", "g") + path("a", "s>g>a>e g>e"), served, "a~s2")), "");
    const std::string twice = pools(path("a b", "s>a>b>e"), served, "a~s2 b~s2");
    EXPECT_EQ(faultsOf(twice), "");
    EXPECT_EQ(warningsOf(twice), "one-instance");
    EXPECT_EQ(faultsOf(pools(node("exclusiveGateway", "g") + path("a", "s>g>a>e g>e"),
                             node("receiveTask", "x", {}, "instantiate='true'"), "a~x")),
              "");
}

TEST(Bpmn, AnEventBasedGatewayFollowsTheMessage)
{
    const auto diagram = [](const char* gateway, const std::string& more = {}) {
        return pools(node("exclusiveGateway", "g") + path("a b", "s>g>a>e g>b>e"),
                     node(gateway, "h") + event("intermediateCatchEvent", "x", "message")
                         + node("receiveTask", "y") + path("", "s2>h>x>e2 h>y>e2", "2") + more,
                     "a~x b~y");
    };
    EXPECT_EQ(faultsOf(diagram("eventBasedGateway")), "");
    EXPECT_EQ(faultsOf(diagram("exclusiveGateway")), "completes");
    EXPECT_EQ(faultsOf(diagram("eventBasedGateway",
                               event("intermediateCatchEvent", "t", "timer") + flows("h>t>e2"))),
              "no_message_left");
}

TEST(Bpmn, ASubProcessEndsWithItsLastToken)
{
    const std::string inner = path("x y", "s2>x>e2 s2>y", "2");
    EXPECT_EQ(faultsOf(process(node("subProcess", "sub", inner) + path("a", "s>sub>a>e")),
                       "invariant waits: not (to_a and (to_x or to_y))"),
              "");
    // Its end is reached once in each round.
    EXPECT_EQ(faultsOf(process(node("subProcess", "sub", inner) + node("exclusiveGateway", "g")
                               + path("", "s>sub>g>e g>sub"))),
              "");
}

TEST(Bpmn, ACallRunsTheProcessOfTheFile)
{
    const std::string stuck = node("process", "q",
                                   node("exclusiveGateway", "g") + node("parallelGateway", "h")
                                       + path("x", "s2>g>h>e2 g>x>h", "2"));
    const auto calls = [](const std::string& called) {
        const std::string target = "calledElement='" + called + "'";
        return node("callActivity", "a", {}, target) + node("callActivity", "b", {}, target)
               + path("", "s>a>b>e");
    };
    EXPECT_EQ(faultsOf(process(calls("q"), stuck)), "completes can_b can_x_2");
    EXPECT_EQ(warningsOf(process(calls("elsewhere"))), "opaque-call opaque-call");
    expectDiagnostic({process(calls("p"))}, Error, "unsupported", "process id='p'");
}

TEST(Bpmn, TerminateEndsItsOwnLevel)
{
    const auto inner = [](const std::string& end) {
        return node("startEvent", "s2") + end + nodes("task", "x y") + flows("s2>t s2>x>y>x");
    };
    const std::string outer = path("a", "s>sub>a>e");
    EXPECT_EQ(
        faultsOf(process(node("subProcess", "sub", inner(event("endEvent", "t", "terminate"))) + outer)), "");
    EXPECT_EQ(faultsOf(process(node("subProcess", "sub", inner(node("endEvent", "t"))) + outer)),
              "completes can_a");
    EXPECT_EQ(faultsOf(process(node("subProcess", "sub", inner(event("endEvent", "t", "error"))) + outer)),
              "can_a");
}

TEST(Bpmn, ALinkJumps)
{
    const std::string thrown = event("intermediateThrowEvent", "l", "link", "name='A'") + path("a", "s>l");
    EXPECT_EQ(
        faultsOf(process(thrown + event("intermediateCatchEvent", "m", "link", "name='A'") + flows("m>a>e"))),
        "");
    expectDiagnostic({process(thrown)}, Error, "bpmn-structure", "intermediateThrowEvent");
}

TEST(Bpmn, ABoundaryEventInterruptsOrNot)
{
    const std::string once = "<timerEventDefinition><timeDuration>P1D</timeDuration></timerEventDefinition>";
    const std::string body = node("subProcess", "sub", path("x", "s2>x>e2", "2")) + node("endEvent", "f")
                             + path("a", "s>sub>e t>a>f");
    const std::string check = "reachable both: to_a and to_x";
    EXPECT_EQ(faultsOf(process(body + boundary("t", "sub", once)), check), "both");
    EXPECT_EQ(faultsOf(process(body + boundary("t", "sub", once, false)), check), "");
    const std::string piles = process(body + boundary("t", "sub", "<timerEventDefinition/>", false));
    EXPECT_EQ(faultsOf(piles), "safe proper_completion");
    EXPECT_NE(warningsOf(piles).find("tokens-as-values"), std::string::npos);
    EXPECT_EQ(faultsOf(pools(boundary("t", "a", "<messageEventDefinition/>") + path("a b", "s>a>e t>b>e"),
                             path("x", "s2>x>e2", "2"), "x~t")),
              "no_message_left");
}

TEST(Bpmn, ASubProcessThatIsRetriedOnATimeoutCompletes)
{
    EXPECT_EQ(
        faultsOf(process(node("subProcess", "sub", path("x", "s2>x>e2", "2"))
                         + boundary("t", "sub", "<timerEventDefinition/>") + path("a", "s>sub>a>e t>sub"))),
        "");
}

TEST(Bpmn, AnInclusiveJoinWaitsForATaskWhoseTimerHasRung)
{
    const std::string once = "<timerEventDefinition><timeDuration>P1D</timeDuration></timerEventDefinition>";
    EXPECT_EQ(faultsOf(process(node("inclusiveGateway", "g") + boundary("t", "a", once, false)
                               + path("a", "s>a>g>e t>g"))),
              "");
}

TEST(Bpmn, ATimerRingsOnceForAllPassesOfALoop)
{
    const auto diagram = [](const std::string& timer, const std::string& marker) {
        return process(
            node("task", "a", "<" + marker + "LoopCharacteristics/>") + node("endEvent", "z")
            + boundary("t", "a", "<timerEventDefinition>" + timer + "</timerEventDefinition>", false)
            + path("", "s>a>e t>z"));
    };
    for (const char* marker : {"standard", "multiInstance"}) {
        EXPECT_EQ(faultsOf(diagram("<timeDuration>PT1H</timeDuration>", marker)), "") << marker;
        EXPECT_EQ(faultsOf(diagram("<timeCycle>R1/PT1H</timeCycle>", marker)), "") << marker;
        EXPECT_TRUE(faultsOf(diagram("<timeCycle>R/PT1H</timeCycle>", marker)).starts_with("safe")) << marker;
    }
}

TEST(Bpmn, ABoundaryEventNeedsItsSubProcessToBeAlive)
{
    const auto diagram = [](const std::string& split, const std::string& trigger) {
        return process(node("subProcess", "sub",
                            node(split + "Gateway", "g") + node("parallelGateway", "h")
                                + path("a b", "s2>g>a>h>e2 g>b>h", "2"))
                       + boundary("u", "sub", "<" + trigger + "EventDefinition/>") + path("", "s>sub>e u>e"));
    };
    // No task is left to raise an error, but time goes on.
    EXPECT_EQ(faultsOf(diagram("exclusive", "error")), "completes");
    EXPECT_EQ(faultsOf(diagram("exclusive", "timer")), "");
    EXPECT_EQ(faultsOf(diagram("parallel", "timer"), "reachable late: ended_e2 and enabled u"), "late");
}

TEST(Bpmn, WhatTheDiagramLeavesOpenIsWarnedOf)
{
    EXPECT_EQ(warningsOf(process(path("a", "s>a?e"))), "only-condition");
    EXPECT_EQ(warningsOf(pools(path("a", "s>a>e"), path("b c", "s2>b>c>e2", "2"), "a~b c~a")),
              "message-order");
}

TEST(Bpmn, AnErrorThatNoBoundaryEventMatchesIsWarnedOf)
{
    const std::string warnings = warningsOf(process(
        node("subProcess", "sub",
             node("startEvent", "s2") + event("endEvent", "t", "error", "errorRef='late'") + flows("s2>t"))
        + boundary("u", "sub", "<escalationEventDefinition/>") + node("task", "b")
        + path("a", "s>sub>a>e u>b")));
    EXPECT_NE(warnings.find("never-thrown"), std::string::npos);
    EXPECT_NE(warnings.find("never-caught"), std::string::npos);
}

TEST(Bpmn, AnErrorGoesToItsBoundaryEvent)
{
    const auto diagram = [](const std::string& trigger, bool interrupts) {
        const std::string reference = trigger + "Ref=";
        return process(
            node("subProcess", "sub",
                 node("startEvent", "s2") + event("endEvent", "t", trigger, reference + "'late'")
                     + flows("s2>t"))
            + boundary("u", "sub", "<" + trigger + "EventDefinition " + reference + "'late'/>", interrupts)
            + node("task", "b") + path("a", "s>sub>a>e u>b"));
    };
    EXPECT_EQ(faultsOf(diagram("error", true)), "can_a");
    EXPECT_EQ(faultsOf(diagram("escalation", true)), "can_a");
    EXPECT_EQ(faultsOf(diagram("escalation", false)), "");
}

TEST(Bpmn, PiledTokensGiveAnswersAndNoExactPass)
{
    // Each round leaves one more token for a join that takes only one.
    const std::string diagram = process(node("exclusiveGateway", "g") + nodes("parallelGateway", "f h")
                                        + path("a z", "s>a>f>g>a g>h f>h>z>e"));
    EXPECT_EQ(faultsOf(diagram), "safe completes");
    const Model model = importedModel({diagram}, {},
                                      "reachable five: exists t, u, v, w, x. distinct(t, u, v, w, x) and "
                                      "f_to_h(t) and f_to_h(u) and f_to_h(v) and f_to_h(w) and f_to_h(x)");
    EXPECT_GT(traceLength(model, "five"), 0);
}

TEST(Bpmn, CompletionIsAnInvariantOnlyIfEveryLoopCanBeLeft)
{
    const auto kindFor = [](const std::string& diagram) {
        const Model model = importedModel({diagram});
        return model.checks[findByName(model.checks, "completes").value()].kind;
    };
    // The first loop piles tokens up before `b`, whose own loop ends with one token less, or with as many.
    const std::string piling = nodes("exclusiveGateway", "g h") + node("parallelGateway", "f")
                               + path("a b", "s>a>f>g>a g>e f>b>h>b");
    EXPECT_EQ(kindFor(process(piling + flows("h>e"))), CheckKind::Invariant);
    EXPECT_EQ(kindFor(process(piling)), CheckKind::Property);
}

TEST(Bpmn, TooManyStatesLeaveAGuardInTheChecks)
{
    std::string body = nodes("parallelGateway", "g h") + path("", "s>g h>e");
    for (int branch = 0; branch < 24; ++branch)
        body += node("task", fmt::format("a{}", branch)) + flows(fmt::format("g>a{}>h", branch));
    const Imported result = imported({process(body)});
    EXPECT_EQ(result.diagnostics[0].at(0).code, "many-states");
    EXPECT_NE(result.text.value().find("invariant completes: Fits and"), std::string::npos);
}

TEST(Bpmn, CasesRunSideBySideAndKeepTheVerdicts)
{
    const ImportOptions cases{.cases = true};
    const std::string two = "reachable two: exists c, d. c != d and to_a(c) and to_b(d)";
    EXPECT_EQ(faultsOf(splitAndJoin("parallel", "parallel"), two, cases), "");
    EXPECT_EQ(faultsOf(splitAndJoin("exclusive", "parallel"), two, cases), "completes can_z?");
    EXPECT_EQ(faultsOf(splitAndJoin("parallel", "exclusive"), {}, cases), "safe proper_completion");
    EXPECT_EQ(faultsOf(pools(path("a b", "s>a>b>e"), path("x", "s2>x>e2", "2"), "a~x b~x"), {}, cases),
              "no_message_left");
    const std::string gateway = node("exclusiveGateway", "g");
    EXPECT_EQ(faultsOf(process(gateway + path("a b", "s>a>g>e g>b>a")), {}, cases), "");
    EXPECT_EQ(faultsOf(process(gateway + path("a b", "s>g>e g>a>b>a")), {}, cases), "completes");
}

TEST(Bpmn, RefusesByNameAndPlace)
{
    const auto expectError = [](const std::string& body, std::string_view code, std::string_view place) {
        expectDiagnostic({process(path("a", "s>a>e") + body)}, Error, code, place);
    };
    for (const char* tag : {"complexGateway", "transaction", "adHocSubProcess", "Task"})
        expectError(node(tag, "x"), "unsupported", tag);
    for (const std::string trigger : {"signal", "compensate", "cancel", "timer"})
        expectError(event("endEvent", "x", trigger), "unsupported", trigger);
    expectError(node("subProcess", "x", {}, "triggeredByEvent='true'"), "unsupported", "subProcess");
    expectError(node("userTask", "x", {}, "isForCompensation='true'"), "unsupported", "userTask");
    expectError(node("userTask", "x", {}, "startQuantity='2'"), "unsupported", "userTask");
    expectError(node("eventBasedGateway", "x", {}, "eventGatewayType='Parallel'"), "unsupported",
                "eventBased");
    expectError(node("startEvent", "x", "<messageEventDefinition/><timerEventDefinition/>"), "unsupported",
                "timer");
    expectError(node("userTask", "a"), "duplicate-id", "userTask");
    expectError(flows("a>z"), "unknown-id", "sequenceFlow id='a_z'");
    expectError(flows("e>a"), "bpmn-structure", "sequenceFlow id='e_a'");
    expectError(node("subProcess", "x", node("task", "y")) + flows("a>y"), "bpmn-structure",
                "sequenceFlow id='a_y'");
    expectError(boundary("x", "e", ""), "bpmn-structure", "boundaryEvent");
    expectDiagnostic({pools(path("a", "s>a>e"), node("parallelGateway", "g"), "a~g")}, Error,
                     "bpmn-structure", "messageFlow");
    expectDiagnostic({definitions(node("choreography", "x"))}, Error, "unsupported", "choreography");
    expectDiagnostic({process("")}, Error, "bpmn-structure", "definitions");
    expectDiagnostic({process(node("task", "a"))}, Error, "bad-option", "", {.tokens = true});
}

} // namespace
} // namespace nestor::test
