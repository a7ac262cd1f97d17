#pragma once

#include <cstddef>
#include <filesystem>

namespace slr::app {

/// How many compilers can run at once: no more than there are processors, and no more than a
/// container's limits of processor time and memory have room for. At least one.
std::size_t affordableJobs();

/// The same for a number of processors, and the control groups of the system that is under `root`.
std::size_t affordableJobs(std::size_t processors, const std::filesystem::path& root);

}  // namespace slr::app
