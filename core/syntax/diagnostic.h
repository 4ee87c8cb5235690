#pragma once

// Forwards a path of release 0.1.
#include "core/base/diagnostic.h"
