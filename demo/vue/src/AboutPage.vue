<template>
  <main id="about">
    <h1>About</h1>
    <RouterLink to="/">Home</RouterLink>
  </main>
</template>
