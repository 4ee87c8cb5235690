#pragma once

// Forwards a path of release 0.1.
#include "core/formats/trace_json.h"
