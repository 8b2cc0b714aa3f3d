/*
 * Hyphenates the lines of standard input with libhyphen and the dictionary that is named. For each
 * word it prints a line of breaks as "index,length,text": the text replaces that span of the word.
 * libhyphen can write out the hyphenated word itself, but cuts some long ones short.
 */
#include <hyphen.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
  HyphenDict *dictionary = count == 2 ? hnj_hyphen_load(arguments[1]) : NULL;
  if (!dictionary) return 1;
  char word[1000], weights[1010];
  while (fgets(word, sizeof word, stdin)) {
    char **changes = NULL;
    int *back = NULL, *lengths = NULL;
    word[strcspn(word, "\n")] = 0;
    hnj_hyphen_hyphenate2(dictionary, word, strlen(word), weights, NULL, &changes, &back, &lengths);
    for (int at = 0; weights[at]; at++) {
      if (weights[at] % 2 == 0) continue;
      if (changes && changes[at]) printf("%d,%d,%s ", at + 1 - back[at], lengths[at], changes[at]);
      else printf("%d,0,= ", at + 1);
    }
    putchar('\n');
  }
  return 0;
}
