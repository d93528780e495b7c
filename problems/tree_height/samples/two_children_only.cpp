// Stores a binary tree, so a third child replaces the second.
#include <bits/stdc++.h>
using namespace std;

int main(){
    int n,root=0,ans=0;
    scanf("%d",&n);
    vector<int> l(n,-1),r(n,-1);
    for(int i=0;i<n;i++){
        int p;
        scanf("%d",&p);
        if(p<0) root=i;
        else if(l[p]<0) l[p]=i;
        else r[p]=i;
    }
    stack<pair<int,int>> s;
    s.push({root,1});
    while(!s.empty()){
        int u=s.top().first,d=s.top().second;
        s.pop();
        ans=max(ans,d);
        if(l[u]>=0) s.push({l[u],d+1});
        if(r[u]>=0) s.push({r[u],d+1});
    }
    printf("%d\n",ans);
}
