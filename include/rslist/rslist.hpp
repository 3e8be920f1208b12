/// @file
/// The whole C++ interface.
#pragma once

#include <rslist/batch.hpp>
#include <rslist/code.hpp>
#include <rslist/crc.hpp>
#include <rslist/cut_off.hpp>
#include <rslist/decoder.hpp>
#include <rslist/encoder.hpp>
#include <rslist/error.hpp>
#include <rslist/field.hpp>
#include <rslist/frame.hpp>
#include <rslist/interpolation.hpp>
#include <rslist/interrupt.hpp>
#include <rslist/kernel.hpp>
#include <rslist/limits.hpp>
#include <rslist/link.hpp>
#include <rslist/options.hpp>
#include <rslist/plan.hpp>
#include <rslist/presets.hpp>
#include <rslist/receiver.hpp>
#include <rslist/result.hpp>
#include <rslist/soft.hpp>
#include <rslist/solver.hpp>
#include <rslist/symbols.hpp>
#include <rslist/threads.hpp>
