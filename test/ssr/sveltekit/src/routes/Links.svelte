<nav>
  <a href="/about" data-popup-dismiss>Dismissing link</a>
  <a href="/about">Plain link</a>
</nav>
