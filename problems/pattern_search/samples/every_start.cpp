// Right, but compares the pattern afresh at every position.
#include <iostream>
#include <string>
using namespace std;

int main()
{
    string pattern, text;
    getline(cin, pattern);
    getline(cin, text);
    for (size_t i = 0; i + pattern.size() <= text.size(); i++)
    {
        size_t j = 0;
        while (j < pattern.size() && text[i + j] == pattern[j]) j++;
        if (j == pattern.size()) cout << i << " ";
    }
    cout << endl;
}
