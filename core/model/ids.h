#pragma once

namespace nestor {

// Each is an index into the vector of that name in Model.
using TypeId = int;
using ConstantId = int;
using RelationId = int;
using VariableId = int;
using QueryId = int;
using ActionId = int;
using CheckId = int;

} // namespace nestor
