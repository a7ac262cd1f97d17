#include "checks/isolation.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <memory>
#include <system_error>

namespace slr::lab {
namespace {

using End = Isolated::End;

#ifdef SLR_SANITIZED  // A sanitizer reserves terabytes, and slows everything down.
constexpr rlim_t mostMemory = RLIM_INFINITY;
constexpr int slowness = 20;
#else
constexpr rlim_t mostMemory = rlim_t{512} << 20U;
constexpr int slowness = 1;
#endif

void limit(int resource, rlim_t most) {
  const rlimit both{most, most};
  setrlimit(resource, &both);
}

/// That of this process, if it is a child.
Journal* ownJournal = nullptr;

void startClocks(std::chrono::milliseconds timeLimit) {
  constexpr unsigned mostWaiting = 15 * slowness;  // In seconds, for code that sleeps.
  const auto milliseconds = timeLimit.count() * slowness;
  const itimerval timer{{},
                        {static_cast<time_t>(milliseconds / 1000),
                         static_cast<suseconds_t>(milliseconds % 1000 * 1000)}};
  setitimer(ITIMER_PROF, &timer, nullptr);
  alarm(mostWaiting);
}

void confine(std::FILE* printed) {
  limit(RLIMIT_AS, mostMemory);
  limit(RLIMIT_STACK, rlim_t{2} << 20U);
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_FSIZE, rlim_t{1} << 20U);
  std::signal(SIGXFSZ, SIG_IGN);
  close(STDIN_FILENO);
  dup2(fileno(printed), STDOUT_FILENO);
  dup2(fileno(printed), STDERR_FILENO);
  std::setvbuf(stdout, nullptr, _IONBF, 0);
}

std::string firstLinesOf(std::FILE* file) {
  constexpr int mostLines = 12;
  std::rewind(file);
  std::string lines;
  std::array<char, 400> line{};
  for (int count = 0; count < mostLines && std::fgets(line.data(), line.size(), file) != nullptr;
       ++count) {
    lines += std::string{"  "} + line.data();
    if (!lines.ends_with('\n')) lines += '\n';
  }
  return lines;
}

End endBy(int signal) {
  if (signal == SIGPROF || signal == SIGALRM) return End::TimedOut;
  if (signal == SIGKILL) return End::OutOfMemory;
  return signal == SIGSEGV || signal == SIGBUS ? End::BadAddress : End::Aborted;
}

}  // namespace

void Journal::startRound(std::chrono::milliseconds timeLimit) {
  ++rounds_;
  call_[0] = '\0';
  startClocks(timeLimit);
}

void endAsBorrowed(const std::string& finding) {
  if (ownJournal == nullptr) return;
  ownJournal->setFinding(finding);
  ownJournal->end_ = End::Borrowed;
  _exit(0);
}

Isolated runIsolated(std::chrono::milliseconds timeLimit,
                     const std::function<End(Journal&)>& work) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const auto unmap = [](Journal* journal) { munmap(journal, sizeof(Journal)); };
  const std::unique_ptr<std::FILE, decltype(close)> printed{std::tmpfile()};
  void* const memory =
      mmap(nullptr, sizeof(Journal), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (!printed || memory == MAP_FAILED) throw std::system_error{errno, std::generic_category()};
  const std::unique_ptr<Journal, decltype(unmap)> journal{new (memory) Journal};

  std::fflush(nullptr);
  const pid_t child = fork();
  if (child < 0) throw std::system_error{errno, std::generic_category()};
  if (child == 0) {
    ownJournal = journal.get();
    startClocks(timeLimit);
    confine(printed.get());
    journal->end_ = work(*journal);
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFSIGNALED(status) ? endBy(WTERMSIG(status)) : journal->end_,
          journal->subject_.data(),
          journal->call_.data(),
          journal->firstCall_.data(),
          journal->finding_.data(),
          journal->hint_.data(),
          std::max<std::size_t>(journal->rounds_, 1) - 1,
          firstLinesOf(printed.get())};
}

}  // namespace slr::lab
