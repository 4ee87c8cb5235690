#pragma once

// Forwards a path of release 0.1.
#include "core/json/json.h"
