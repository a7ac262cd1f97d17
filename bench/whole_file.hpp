#pragma once

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>

/// The `main` of a program that does `work` on the text of one file.
template <class Work>
int withWholeFile(int argc, char* argv[], Work work) try {
  if (argc != 2) return 2;
  std::string text(std::filesystem::file_size(argv[1]), '\0');
  std::ifstream{argv[1], std::ios::binary}.read(text.data(), std::ssize(text));
  work(text);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
