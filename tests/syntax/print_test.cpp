#include "core/model/print.h"
#include "tests/support/models.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

TEST(Print, ModelsReadBackTheSame)
{
    for (const std::string& text : assortedModelTexts(400)) {
        const Model model = modelOf(text);
        const std::string printed = printModel(model);
        ASSERT_EQ(structureOf(modelOf(printed)), structureOf(model)) << printed;
    }
}

TEST(Print, VariablesMayHaveAnyNames)
{
    for (const std::string& text : assortedModelTexts(40)) {
        const Model original = modelOf(text);
        for (const std::string& name : {std::string(), std::string("x"), std::string("next"),
                                        original.constants.empty() ? "1-a" : original.constants[0].name}) {
            Model model = original;
            for (Variable& variable : model.variables)
                variable.name = name;
            ASSERT_EQ(structureOf(modelOf(printModel(model))), structureOf(original)) << printModel(model);
        }
    }
}

TEST(Print, FormulasKeepOnlyWhatTheyNeed)
{
    for (const std::string formula : {
             "(p -> q) -> p -> q",
             "(p or q) and p or q",
             "not (p until q) until always p",
             "(exists x. R(x)) and forall x. R(x) or p",
             "not (forall x. R(x)) -> p",
             "not R(_) and enabled go and fires go and fires go(c)",
             "forall x: T, y: T. x != y",
             "forall x. x = c",
             "forall x, u. (not R(u))@x or not R(_)@x or (u = c)@x",
             "exists x, y, E, F: set. x < y and x >= y and x in E",
         }) {
        const Model model =
            modelOf("type T const c: T relation p, q, R(x: T) action go(x: T) { } property it: " + formula);
        EXPECT_EQ(printFormula(model, *model.checks[0].formula), formula);
    }
}

TEST(Print, SetAndWildcardsComeBack)
{
    const std::string text = "type T\n\nrelation R(key: T, _: T)\n\nbound 2\n\n"
                             "action go(x) {\n  input y\n  del R(_, x)\n  set R(y, x)\n"
                             "  for z when R(z, z) {\n    set R(z, x)\n  }\n}\n";
    EXPECT_EQ(printModel(modelOf(text)), text);
}

TEST(Print, AnyWishGivesAValidName)
{
    EXPECT_EQ(validName("pick-up"), "pick_up");
    EXPECT_EQ(validName("next"), "next_");
    for (const std::string& wish :
         {std::string(), std::string("_"), std::string("-"), std::string("1st"), std::string("deadlock"),
          std::string("e\u0301 \xFF"), std::string("\u0301"), std::string(5000, 'a')})
        EXPECT_EQ(modelOf("relation " + validName(wish)).relations[0].name, validName(wish));
}

} // namespace
} // namespace nestor::test
