/* Hyphenates the lines of standard input with libhyphen and the dictionary that is named. */
#include <hyphen.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
  HyphenDict *dictionary = count == 2 ? hnj_hyphen_load(arguments[1]) : NULL;
  if (!dictionary) return 1;
  char word[1000], weights[1010], result[4000];
  while (fgets(word, sizeof word, stdin)) {
    char **changes = NULL;
    int *positions = NULL, *lengths = NULL;
    word[strcspn(word, "\n")] = 0;
    hnj_hyphen_hyphenate2(dictionary, word, strlen(word), weights, result, &changes, &positions, &lengths);
    puts(result);
  }
  return 0;
}
